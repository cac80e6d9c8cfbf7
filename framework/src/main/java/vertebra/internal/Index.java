package vertebra.internal;

import elemental2.core.JsObject;
import java.util.HashMap;
import java.util.Map;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;

/**
 * Values by id. In the browser it is an object without a prototype, which engines keep as an array
 * while the ids are small whole numbers, and then search several times faster than a {@link Table}.
 */
public class Index<V> {
  private final JsPropertyMap<V> values = newObject();

  private Index() {}

  /** An empty index. */
  public static <V> Index<V> create() {
    return new OnJvm<>();
  }

  JsPropertyMap<V> newObject() {
    return Js.uncheckedCast(JsObject.create(null));
  }

  /** The value under {@code id}, which is not null, or null. */
  public V get(String id) {
    return values.get(id);
  }

  /** Stores {@code value} under {@code id}. */
  public void put(String id, V value) {
    values.set(id, value);
  }

  /** Forgets {@code id}. */
  public void remove(String id) {
    values.delete(id);
  }

  private static final class OnJvm<V> extends Index<V> {
    @GwtIncompatible private final Map<String, V> entries = new HashMap<>();

    @GwtIncompatible
    @Override
    JsPropertyMap<V> newObject() {
      return null;
    }

    @GwtIncompatible
    @Override
    public V get(String id) {
      return entries.get(id);
    }

    @GwtIncompatible
    @Override
    public void put(String id, V value) {
      entries.put(id, value);
    }

    @GwtIncompatible
    @Override
    public void remove(String id) {
      entries.remove(id);
    }
  }
}
