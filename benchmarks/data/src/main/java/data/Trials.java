package data;

import elemental2.dom.DomGlobal;
import java.util.ArrayList;
import java.util.List;
import jsinterop.annotations.JsFunction;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.model.LiveList;
import vertebra.model.Model;
import vertebra.model.ModelEvents;
import vertebra.model.Sort;

/**
 * Offers each trial to the harness, as {@code window.trials[name]}. Backbone's side, trial for
 * trial, is peers/backbone-data.js.
 */
public final class Trials {
  private static final int EDITS = 1_000;

  private Trials() {}

  /** Prepares some work, untimed, from two JSON arrays: some people, and a later state of them. */
  @JsFunction
  interface Trial {
    Work prepare(String records, String later);
  }

  /** The part that is timed. */
  @JsFunction
  interface Work {
    Outcome run();
  }

  /** What the work led to, which must be the same in both libraries. */
  @JsFunction
  interface Outcome {
    String describe();
  }

  /** Publishes the trials. */
  public static void main(String[] args) {
    JsPropertyMap<Trial> trials = Js.uncheckedCast(JsPropertyMap.of());
    trials.set("create", (records, later) -> create(records));
    trials.set("set", (records, later) -> setWithListeners(records));
    trials.set("fill", (records, later) -> setAll("[]", records));
    trials.set("merge", (records, later) -> setAll(records, later));
    trials.set("sort", (records, later) -> sort(records));
    trials.set("lookup", (records, later) -> lookUp(records));
    trials.set("read", (records, later) -> () -> contentOf(load(records)));
    trials.set("write", (records, later) -> write(records));
    trials.set("filter", (records, later) -> editUnderFilter(records));
    Js.asPropertyMap(DomGlobal.window).set("trials", trials);
  }

  private static Work create(String records) {
    List<Json> parsed = Json.parse(records).elements();
    return () -> {
      List<Person> people = new ArrayList<>();
      for (Json record : parsed) {
        people.add(Model.fromJson(Person::new, record));
      }
      return contentOf(people);
    };
  }

  private static Work setWithListeners(String records) {
    List<Person> people = load(records).toList();
    int[] heard = {0, 0};
    for (Person person : people) {
      person.age.onChange(age -> heard[0] += age);
      person.on(ModelEvents.CHANGE, model -> heard[1]++);
    }
    return () -> {
      for (Person person : people) {
        person.age.set(person.age.get() + 1);
      }
      return () -> heard[0] + " " + heard[1];
    };
  }

  private static Work setAll(String present, String wanted) {
    Collection<Person> people = load(present);
    Json parsed = Json.parse(wanted);
    return () -> {
      people.set(parsed);
      return contentOf(people);
    };
  }

  private static Work sort(String records) {
    Collection<Person> people = load(records);
    return () -> {
      people.orderBy(Sort.by(person -> person.name));
      return contentOf(people);
    };
  }

  private static Work lookUp(String records) {
    Collection<Person> people = load(records);
    String[] ids = new String[people.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = String.valueOf(scattered(i, ids.length) + 1);
    }
    return () -> {
      int years = 0;
      for (String id : ids) {
        years += people.get(id).age.get();
      }
      int total = years;
      return () -> String.valueOf(total);
    };
  }

  private static Work write(String records) {
    Collection<Person> people = load(records);
    return () -> {
      String text = people.toJson().toString();
      return () -> text;
    };
  }

  private static Work editUnderFilter(String records) {
    Collection<Person> people = load(records);
    LiveList<Person> active = people.filter(person -> person.active.get());
    List<Person> all = people.toList();
    return () -> {
      // There is no batch, so the filtered list is brought up to date after every edit.
      for (int i = 0; i < EDITS; i++) {
        Person person = all.get(scattered(i, all.size()));
        person.active.set(!person.active.get());
      }
      return contentOf(active);
    };
  }

  private static int scattered(int step, int size) {
    return step * 7919 % size;
  }

  private static Collection<Person> load(String records) {
    Collection<Person> people = new Collection<>(Person::new);
    people.reset(Json.parse(records));
    return people;
  }

  private static Outcome contentOf(Iterable<Person> people) {
    return () -> {
      List<Json> records = new ArrayList<>();
      people.forEach(person -> records.add(person.toJson()));
      return Json.array(records).toString();
    };
  }
}
