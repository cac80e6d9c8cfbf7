package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vertebra.sync.offline.internal.format.Format;

/** The collections that this tab has opened, by their names in the outbox. */
public final class Replicas {
  private final Map<String, Replica> replicas = new LinkedHashMap<>();

  public void add(Replica replica) {
    String name = replica.name;
    if (name.isEmpty() || name.contains("/") || replicas.containsKey(name)) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" cannot name a collection of this outbox. Give each its own name, with no slash.");
    }
    replicas.put(name, replica);
  }

  /** Null if this tab has no collection of that name. Its writes then wait for a tab that has. */
  public Replica named(String name) {
    return replicas.get(name);
  }

  /** The replica that a key in storage belongs to, or null. */
  public Replica owning(String key) {
    int end = key.indexOf('/', Format.CACHE.length());
    return key.startsWith(Format.CACHE) && end > 0
        ? replicas.get(key.substring(Format.CACHE.length(), end))
        : null;
  }

  public List<Replica> all() {
    return new ArrayList<>(replicas.values());
  }
}
