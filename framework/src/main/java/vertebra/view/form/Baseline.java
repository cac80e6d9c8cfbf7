package vertebra.view.form;

import java.util.ArrayList;
import java.util.List;
import vertebra.json.Json;
import vertebra.model.Attribute;
import vertebra.model.Model;

/** A model's values at one moment, against which a form measures unsaved changes. */
final class Baseline {
  private final List<Attribute<?>> attributes;
  private final List<Json> values = new ArrayList<>();

  /** {@code model} may be null. */
  Baseline(Model model) {
    attributes = model == null ? List.of() : model.attributes();
    attributes.forEach(attribute -> values.add(valueOf(attribute)));
  }

  /** Observable. */
  boolean differs() {
    for (int i = 0; i < attributes.size(); i++) {
      if (!values.get(i).equals(valueOf(attributes.get(i)))) {
        return true;
      }
    }
    return false;
  }

  /** Counts the present value of {@code attribute} as saved. */
  void accept(Attribute<?> attribute) {
    int index = attributes.indexOf(attribute);
    if (index >= 0) {
      values.set(index, valueOf(attribute));
    }
  }

  /** Controls cannot tell null from empty or unticked, so typing and undoing it is no change. */
  private static <T> Json valueOf(Attribute<T> attribute) {
    Json json = TypedText.encode(attribute.get(), attribute.codec());
    boolean empty =
        json.equals(Json.of(""))
            || json.equals(Json.of(false))
            || json.equals(Json.array(List.of()));
    return empty ? Json.ofNull() : json;
  }
}
