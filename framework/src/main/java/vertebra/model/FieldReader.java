package vertebra.model;

import java.util.function.BiConsumer;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;

/** Pairs the fields of a record with a model's attributes. */
final class FieldReader {
  private final Model model;
  private final BiConsumer<Attribute<?>, Json> take;
  private Attribute<?> expected;
  private JsonBuilder undeclared;

  private FieldReader(Model model, BiConsumer<Attribute<?>, Json> take) {
    this.model = model;
    this.take = take;
    expected = model.firstAttribute;
  }

  /**
   * Hands each field that {@code model} declares to {@code take}, and returns the others, or null
   * if there are none. The record has passed the parse hook, and null holds no fields.
   */
  static Json read(Model model, Json record, BiConsumer<Attribute<?>, Json> take) {
    model.idAttribute();
    FieldReader reader = new FieldReader(model, take);
    try {
      if (record != null && !record.isNull()) {
        record.forEach(reader::readField);
      }
    } catch (JsonException e) {
      throw e.about(model.describe());
    }
    return reader.undeclared == null ? null : reader.undeclared.build();
  }

  private void readField(String key, Json value) {
    // Records mostly list their fields in the order declared.
    Attribute<?> attribute =
        expected != null && expected.name.equals(key) ? expected : model.attributeNamed(key);
    if (attribute != null && !attribute.local) {
      take.accept(attribute, value);
      expected = attribute.next;
      return;
    }
    if (undeclared == null) {
      undeclared = Json.object();
    }
    undeclared.put(key, value);
  }
}
