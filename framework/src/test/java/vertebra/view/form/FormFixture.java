package vertebra.view.form;

import elemental2.dom.DomGlobal;
import elemental2.dom.Event;
import elemental2.dom.EventInit;
import elemental2.dom.HTMLFormElement;
import elemental2.dom.HTMLInputElement;
import elemental2.promise.Promise;
import java.util.List;
import jsinterop.base.Js;
import org.junit.After;
import vertebra.event.Owner;
import vertebra.json.CalendarDate;
import vertebra.json.CalendarDateTime;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.json.TimeOfDay;
import vertebra.json.Timestamp;
import vertebra.model.Attribute;
import vertebra.model.Model;

/** A form in the page, a model with an attribute of each kind, and a stand-in for the user. */
public abstract class FormFixture {
  static final class Boat extends Model {
    final Attribute<String> name = string("name").initially("Tern").required();
    final Attribute<String> rig = string("rig");
    final Attribute<Boolean> afloat = bool("afloat");
    final Attribute<Integer> crew = integer("crew");
    final Attribute<Integer> berths = integer("berths");
    final Attribute<Double> length = number("length");
    final Attribute<List<String>> days = attribute("days", Codecs.list(Codecs.string()));
    final Attribute<List<Integer>> sails = attribute("sails", Codecs.list(Codecs.integer()));
    final Attribute<CalendarDate> built = attribute("built", Codecs.date());
    final Attribute<Timestamp> due = attribute("due", Codecs.instant());
    final Attribute<CalendarDateTime> docked = localDateTime("docked");
    final Attribute<TimeOfDay> tide = timeOfDay("tide");
    final Attribute<Json> harbourId = foreignKeyTo("Harbour");

    Boat() {
      check(
          berths,
          b -> b.get(berths) == null || b.get(crew) == null || b.get(berths) >= b.get(crew),
          "Too few berths.");
    }
  }

  final Owner owner = new Owner();
  final Boat boat = new Boat();
  final HTMLFormElement root = Js.uncheckedCast(DomGlobal.document.createElement("form"));

  @After
  public void removeForm() {
    owner.close();
    root.remove();
  }

  void markup(String html) {
    root.innerHTML = html;
    DomGlobal.document.body.appendChild(root);
  }

  Form bound(String html) {
    markup(html);
    return owner.own(Form.bind(root, boat));
  }

  HTMLInputElement at(String selector) {
    return Js.uncheckedCast(root.querySelector(selector));
  }

  /** Replaces the control's text one key at a time, and stays in it. */
  void type(String selector, String text) {
    for (int end = Math.min(1, text.length()); end <= text.length(); end++) {
      at(selector).value = text.substring(0, end);
      fire(selector, "input");
    }
  }

  /** Gives the control its whole value at once, and finishes the edit. */
  void enter(String selector, String text) {
    at(selector).value = text;
    fire(selector, "input");
    fire(selector, "change");
  }

  void fire(String selector, String type) {
    EventInit init = EventInit.create();
    init.setBubbles(true);
    at(selector).dispatchEvent(new Event(type, init));
  }

  /** The values of the ticked and selected choices. */
  String chosen() {
    StringBuilder values = new StringBuilder();
    for (var each : root.querySelectorAll(":checked").asList()) {
      values.append(Js.<HTMLInputElement>uncheckedCast(each).value).append(' ');
    }
    return values.toString().trim();
  }

  /** The message that a screen reader would give for an invalid control, or null. */
  String errorAt(String selector) {
    if (!"true".equals(at(selector).getAttribute("aria-invalid"))) {
      return null;
    }
    String ids = at(selector).getAttribute("aria-describedby");
    return DomGlobal.document.getElementById(ids.substring(ids.lastIndexOf(' ') + 1)).textContent;
  }

  /** Runs {@code check} after the mutation observers and timers that are due now. */
  static Promise<Void> later(Runnable check) {
    return new Promise<Void>(
            (resolve, reject) -> DomGlobal.setTimeout(args -> resolve.onInvoke((Void) null), 0))
        .then(
            done -> {
              check.run();
              return null;
            });
  }
}
