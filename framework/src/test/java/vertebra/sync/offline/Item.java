package vertebra.sync.offline;

import vertebra.json.CalendarDateTime;
import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.model.Attribute;
import vertebra.model.Model;

/** A contact or a group, in the tests and the simulation. */
public final class Item extends Model {
  public final Attribute<String> name = string("name");
  public final Attribute<String> city = string("city");
  public final Attribute<String> note = string("note");
  public final Attribute<Json> group = attribute("group", new AnyJson());
  public final Attribute<Integer> revision = integer("revision").readOnly();

  public final Attribute<CalendarDateTime> changed = localDateTime("changed").readOnly();

  public static Item named(String name) {
    Item item = new Item();
    item.name.set(name);
    return item;
  }

  /** Refers to {@code parent} by the id that it has now. */
  public Item in(Item parent) {
    group.set(parent.toJson().get("id"));
    return this;
  }

  private static final class AnyJson implements Codec<Json> {
    @Override
    public Json decode(Json json) {
      return json;
    }

    @Override
    public Json encode(Json value) {
      return value;
    }
  }
}
