package vertebra.model;

import java.util.function.BiConsumer;
import vertebra.json.Json;

/** Gives values to a model that nobody has seen yet, which takes each at once and fires nothing. */
final class Filling {
  private static final BiConsumer<Attribute<?>, Json> TAKE = Filling::take;

  private Filling() {}

  static void fill(Model model, Json record, Origin origin) {
    model.keepUnknown(FieldReader.read(model, record, TAKE));
    model.origin = origin;
    model.unstored = model.unstored && origin == Origin.LOCAL;
  }

  private static void take(Attribute<?> attribute, Json value) {
    attribute.fillFrom(value);
    if (attribute == attribute.model.idAttribute) {
      attribute.model.unstored = false;
    }
  }
}
