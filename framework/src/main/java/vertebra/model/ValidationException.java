package vertebra.model;

/**
 * The failure of a write that broke the model's rules. Each attribute has its own {@link
 * Attribute#error}.
 *
 * <pre>{@code
 * contact.save().onFailure(e -> banner.set(e instanceof ValidationException ? null : "Not saved"));
 * }</pre>
 */
public final class ValidationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ValidationException(Model model) {
    super(model.describe() + " is not valid." + errors(model));
  }

  private static String errors(Model model) {
    String[] text = {""};
    model.forEachError("", (path, error) -> text[0] += " " + path + ": " + error);
    return text[0];
  }
}
