package vertebra.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An array of one type. */
final class ListCodec<T> implements Codec<List<T>> {
  private final Codec<T> element;

  ListCodec(Codec<T> element) {
    this.element = element;
  }

  @Override
  public List<T> decode(Json json) {
    List<T> values = new ArrayList<>();
    for (Json each : json.elements()) {
      try {
        values.add(each.isNull() ? null : element.decode(each));
      } catch (JsonException e) {
        throw e.within("[" + values.size() + "]");
      }
    }
    return Collections.unmodifiableList(values);
  }

  @Override
  public Json encode(List<T> values) {
    List<Json> elements = new ArrayList<>();
    for (T each : values) {
      elements.add(each == null ? Json.ofNull() : element.encode(each));
    }
    return Json.array(elements);
  }

  @Override
  public Kind kind() {
    return Kind.LIST;
  }

  @Override
  public Codec<?> elementCodec() {
    return element;
  }
}
