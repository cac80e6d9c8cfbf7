package vertebra.json;

/** Writes another codec's numbers as strings. */
final class QuotedCodec<T> implements Codec<T> {
  private final Codec<T> codec;

  QuotedCodec(Codec<T> codec) {
    this.codec = codec;
  }

  @Override
  public T decode(Json json) {
    return codec.decode(json);
  }

  @Override
  public Json encode(T value) {
    Json json = codec.encode(value);
    return json.isNumber() ? Json.of(json.toString()) : json;
  }

  @Override
  public Kind kind() {
    return codec.kind();
  }
}
