package vertebra.sync;

/**
 * One entry of a {@link KeyValueStore}, or one change to it. Immutable.
 *
 * <pre>{@code
 * store.write(List.of(KeyValue.of("theme", "dark"), KeyValue.of("draft", null)));
 * }</pre>
 */
public final class KeyValue {
  private final String key;
  private final String value;

  private KeyValue(String key, String value) {
    this.key = key;
    this.value = value;
  }

  /** An entry. As a change, a null {@code value} deletes the key. */
  public static KeyValue of(String key, String value) {
    return new KeyValue(key, value);
  }

  /** The key. */
  public String key() {
    return key;
  }

  /** The value, or null in a deletion. */
  public String value() {
    return value;
  }
}
