package vertebra.json;

import java.util.function.Function;

/** A value that is written as its {@code toString}, and read back by a parser. */
final class ParsingCodec<T> implements Codec<T> {
  private final Function<String, T> parser;
  private final Kind kind;

  ParsingCodec(Function<String, T> parser, Kind kind) {
    this.parser = parser;
    this.kind = kind;
  }

  @Override
  public T decode(Json json) {
    String text = json.isString() ? json.asString() : json.toString();
    return text.trim().isEmpty() ? null : parser.apply(text);
  }

  @Override
  public Json encode(T value) {
    return Json.of(value.toString());
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
