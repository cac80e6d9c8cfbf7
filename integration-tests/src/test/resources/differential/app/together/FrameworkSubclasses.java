package together;

import static support.Out.one;
import static support.Out.print;

import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.LiveList;
import vertebra.model.Merge;
import vertebra.model.Model;
import vertebra.model.ModelEvents;
import vertebra.model.Sort;

/** Extends, implements and calls the framework, with options that the todo app leaves off. */
public final class FrameworkSubclasses {
  private static final class Crate extends Model {
    final Attribute<String> label = string("label").required();
    final Attribute<Integer> weight = integer("weight").initially(0);

    @Override
    protected void onClose() {
      print("closed " + label.get());
      super.onClose();
    }
  }

  private static final class Loud extends Emitter {
    @Override
    public <T> void fire(EventType<T> type, T payload) {
      print("firing " + type.name());
      super.fire(type, payload);
    }
  }

  public static void main(String[] args) {
    Collection<Crate> crates = new Collection<>(Crate::new);
    crates.orderBy(Sort.descending(crate -> crate.weight));
    LiveList<Crate> heavy = crates.filter(crate -> crate.weight.get() > one());
    crates.set(
        Json.parse("[{\"id\":1,\"label\":\"tea\"},{\"id\":2,\"label\":\"tin\",\"weight\":9}]"));
    crates.set(
        Json.parse("[{\"id\":3,\"label\":\"wax\",\"weight\":2}]"), Merge.all().withoutRemoving());
    Crate tea = crates.get("1");
    tea.on(ModelEvents.CHANGE, model -> print(model.toJson()));
    tea.weight.set(Integer.MAX_VALUE);
    print(crates.toJson() + " " + heavy.size());
    tea.label.set(null);
    print(tea.validate() + " " + tea.errors().keySet());
    tea.close();

    Loud loud = new Loud();
    EventType<Integer> rung = EventType.named("rung");
    Subscription hearing = loud.on(rung, times -> print(times + Integer.MAX_VALUE));
    loud.fire(rung, one());
    hearing.close();
    loud.fire(rung, 2);
  }
}
