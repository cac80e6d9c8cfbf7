package vertebra.sync.offline.internal.queue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.Query;
import vertebra.model.internal.Ids;
import vertebra.state.internal.Signal;
import vertebra.sync.offline.internal.format.Alias;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Stamps;

/** Temporary ids, and the lasting ids that the server has since given their records. */
public final class Aliases {
  /** How long an address with a temporary id goes on working. */
  public static final double LIFE = 90 * Stamps.DAY;

  private static final String PREFIX = "tmp-";
  private static final int LENGTH = PREFIX.length() + 36;

  private final Map<String, Alias> known = new HashMap<>();
  private final Signal signal = new Signal();

  public static String temporary(String randomId) {
    return PREFIX + randomId;
  }

  public static boolean isTemporary(String id) {
    return id.length() == LENGTH && id.startsWith(PREFIX) && id.charAt(PREFIX.length() + 8) == '-';
  }

  /** Whether {@code id} is temporary, and the server's id for it is not known. */
  public boolean isUnresolved(String id) {
    return isTemporary(id) && !known.containsKey(id);
  }

  /** Returns false if the alias was known. */
  public boolean add(Alias alias) {
    if (known.putIfAbsent(alias.temporary, alias) != null) {
      return false;
    }
    signal.changed();
    return true;
  }

  public void forgetUpTo(double stamp) {
    known.values().removeIf(alias -> alias.stamp <= stamp);
    signal.changed();
  }

  /** Makes the running observer follow what ids resolve to. */
  public void track() {
    signal.track();
  }

  public String resolveId(String id) {
    Alias alias = known.isEmpty() ? null : known.get(id);
    return alias == null ? id : Ids.text(alias.id);
  }

  /** {@code value} with each temporary id that has a lasting one replaced by it, however deep. */
  public Json resolve(Json value) {
    if (value == null || known.isEmpty()) {
      return value;
    }
    if (value.isString()) {
      Alias alias = known.get(value.asString());
      return alias == null ? value : alias.id;
    }
    if (value.isArray()) {
      List<Json> elements = value.elements();
      elements.replaceAll(this::resolve);
      return Json.array(elements);
    }
    if (value.isObject()) {
      JsonBuilder object = Json.object();
      value.forEach((name, member) -> object.put(name, resolve(member)));
      return object.build();
    }
    return value;
  }

  public boolean mentionsUnresolved(Json value) {
    boolean[] found = {false};
    Fields.forEachString(value, text -> found[0] |= isUnresolved(text));
    return found[0];
  }

  /** {@code query} with lasting ids in place of temporary ones. */
  public Query resolve(Query query) {
    Query[] resolved = {Query.all()};
    query.forEach((name, value) -> resolved[0] = resolved[0].where(name, resolveId(value)));
    return query.page() == null ? resolved[0] : resolved[0].atPage(query.page());
  }
}
