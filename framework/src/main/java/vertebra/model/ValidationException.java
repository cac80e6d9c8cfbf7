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
    super(model.describe() + " is not valid." + errors(model.firstAttribute));
  }

  private static String errors(Attribute<?> from) {
    if (from == null) {
      return "";
    }
    return (from.error == null ? "" : " " + from.name + ": " + from.error) + errors(from.next);
  }
}
