package vertebra.json;

import java.util.function.Function;

/** An enum constant by name. An exact match wins over one that differs in case. */
final class EnumCodec<E extends Enum<E>> implements Codec<E> {
  private final E[] values;
  private final Function<E, String> nameOf;

  EnumCodec(E[] values, Function<E, String> nameOf) {
    this.values = values;
    this.nameOf = nameOf;
  }

  @Override
  public E decode(Json json) {
    String text = (json.isString() ? json.asString() : json.toString()).trim();
    E similar = null;
    for (E value : values) {
      if (nameOf.apply(value).equals(text)) {
        return value;
      }
      if (similar == null && nameOf.apply(value).equalsIgnoreCase(text)) {
        similar = value;
      }
    }
    if (similar != null || text.isEmpty()) {
      return similar;
    }
    StringBuilder names = new StringBuilder();
    for (E value : values) {
      names.append(names.length() == 0 ? "one of " : ", ").append(nameOf.apply(value));
    }
    throw JsonException.expected(names.toString(), json);
  }

  @Override
  public Json encode(E value) {
    return Json.of(nameOf.apply(value));
  }
}
