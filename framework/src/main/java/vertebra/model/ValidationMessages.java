package vertebra.model;

import vertebra.event.Subscription;

/**
 * The texts of validation errors, in English. Override them for the whole application, as for
 * another language.
 *
 * <pre>{@code
 * ValidationMessages.use(new ValidationMessages() {
 *   public String required(Attribute<?> attribute) {
 *     return "Bitte ausfüllen.";
 *   }
 * });
 * }</pre>
 *
 * <p>A text is asked for at each validation, on the validating thread, so a server's subclass can
 * look up the language of the current request. No method may return null.
 */
public class ValidationMessages {
  private static volatile ValidationMessages chosen;

  /** The default texts. */
  public ValidationMessages() {}

  /** Uses {@code messages} from now on. Closing the result brings back the former ones. */
  public static Subscription use(ValidationMessages messages) {
    ValidationMessages former = chosen;
    chosen = messages;
    return Subscription.of(() -> chosen = former);
  }

  /** For a missing or blank value. */
  public String required(Attribute<?> attribute) {
    return "This is required.";
  }

  /** For text of fewer than {@code min} characters. */
  public String tooShort(Attribute<?> attribute, int min) {
    return "Use at least " + min + (min == 1 ? " character." : " characters.");
  }

  /** For text of more than {@code max} characters. */
  public String tooLong(Attribute<?> attribute, int max) {
    return "Use at most " + max + (max == 1 ? " character." : " characters.");
  }

  /** For a value below {@code min}, which is given as JSON writes it, without quotes. */
  public String tooLow(Attribute<?> attribute, String min) {
    return "This cannot be less than " + min + ".";
  }

  /** For a value above {@code max}, which is given as JSON writes it, without quotes. */
  public String tooHigh(Attribute<?> attribute, String max) {
    return "This cannot be more than " + max + ".";
  }

  /** For text that does not match a pattern. */
  public String wrongFormat(Attribute<?> attribute) {
    return "This is not in the expected format.";
  }

  /** For text that is not an email address. */
  public String notEmail(Attribute<?> attribute) {
    return "Enter an email address, such as name@example.org.";
  }

  /** For a rule that has a {@code message} of its own, which may be a key to translate. */
  public String custom(Attribute<?> attribute, String message) {
    return message;
  }

  /**
   * For typed text that a form cannot convert. {@code message} is the form's English, such as
   * "Enter a number.", or that of the app's own converter.
   */
  public String unconvertible(String message) {
    return message;
  }

  /**
   * For a typed number such as "1,234". {@code whole} and {@code fraction} are the two ways to
   * write it plainly; the second is null where only a whole number will do.
   */
  public String ambiguousNumber(String typed, String whole, String fraction) {
    String choice = fraction == null ? whole : whole + " or " + fraction;
    return "\"" + typed + "\" can be read in two ways. Write " + choice + ".";
  }

  /** The texts in use. */
  public static ValidationMessages current() {
    ValidationMessages messages = chosen;
    return messages == null ? new ValidationMessages() : messages;
  }
}
