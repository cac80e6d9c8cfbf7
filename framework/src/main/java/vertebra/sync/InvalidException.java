package vertebra.sync;

import java.util.function.BiConsumer;
import vertebra.model.Attribute;
import vertebra.model.Model;
import vertebra.model.Refusal;

/**
 * The server refused a record's values: a 422, or a 400 with field errors. When a save fails so,
 * each field's error is already on its {@link Attribute#error attribute}.
 *
 * <pre>{@code
 * if (failure instanceof InvalidException) {
 *   ((InvalidException) failure).forEachError((field, message) -> summary.add(message));
 * }
 * }</pre>
 */
public final class InvalidException extends StatusException implements Refusal {
  private static final long serialVersionUID = 1;

  InvalidException(String message, Response response) {
    super(message, response);
  }

  /**
   * Hands each field's name and message to {@code action}. An error of no field has the name "".
   */
  public void forEachError(BiConsumer<String, String> action) {
    FieldErrors.read(response(), action);
  }

  @Override
  public void showOn(Model model) {
    for (Attribute<?> attribute : model.attributes()) {
      String[] first = {null};
      forEachError(
          (field, message) -> {
            if (first[0] == null && FieldErrors.isWithin(field, attribute.name())) {
              first[0] = message;
            }
          });
      if (first[0] != null) {
        attribute.setError(first[0]);
      }
    }
  }
}
