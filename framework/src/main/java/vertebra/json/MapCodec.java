package vertebra.json;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** An object whose values have one type. */
final class MapCodec<T> implements Codec<Map<String, T>> {
  private final Codec<T> value;

  MapCodec(Codec<T> value) {
    this.value = value;
  }

  @Override
  public Map<String, T> decode(Json json) {
    Map<String, T> values = new LinkedHashMap<>();
    json.forEach(
        (key, each) -> {
          try {
            values.put(key, each.isNull() ? null : value.decode(each));
          } catch (JsonException e) {
            throw e.within(key);
          }
        });
    return Collections.unmodifiableMap(values);
  }

  @Override
  public Json encode(Map<String, T> values) {
    JsonBuilder object = Json.object();
    values.forEach(
        (key, each) -> object.put(key, each == null ? Json.ofNull() : value.encode(each)));
    return object.build();
  }
}
