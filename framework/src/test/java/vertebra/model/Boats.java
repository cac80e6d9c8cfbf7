package vertebra.model;

import static vertebra.model.Constraint.length;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.json.Json;
import vertebra.model.internal.Placement;

/** A plain model, and short ways to make and describe it. */
final class Boats {
  private Boats() {}

  /** Parses JSON that is written with single quotes. */
  static Json json(String text) {
    return Json.parse(text.replace('\'', '"'));
  }

  static Boat boat(int id) {
    return Model.fromJson(Boat::new, Json.object().put("id", id).build());
  }

  static Boat boat(String fields) {
    return Model.fromJson(Boat::new, json(fields));
  }

  static Collection<Boat> boats(int... ids) {
    Collection<Boat> boats = new Collection<>(Boat::new);
    for (int id : ids) {
      boats.add(boat(id));
    }
    return boats;
  }

  static String ids(Iterable<? extends Model> models) {
    List<String> ids = new ArrayList<>();
    models.forEach(model -> ids.add(model.id()));
    return String.join(",", ids);
  }

  /** Starts a log of every event of {@code source}, with the attribute or member concerned. */
  static List<String> record(Emitter source) {
    List<String> log = new ArrayList<>();
    source.onAny((type, payload) -> log.add(describe(type, payload)));
    return log;
  }

  private static String describe(EventType<?> type, Object payload) {
    if (payload instanceof Placement) {
      Placement<?> placement = (Placement<?>) payload;
      return type.name() + " " + ((Model) placement.model).id + "@" + placement.index;
    }
    return payload instanceof Attribute ? "change " + ((Attribute<?>) payload).name() : type.name();
  }

  static class Boat extends Model {
    final Attribute<String> name = string("name").check(length(2, 10));
    final Attribute<Integer> length = integer("length");
    final Attribute<Boolean> afloat = bool("afloat").initially(true);

    @Override
    protected String typeName() {
      return "Boat";
    }
  }
}
