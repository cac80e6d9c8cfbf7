package vertebra.view.form;

import vertebra.model.ValidationMessages;

/** Says, in words for the person who typed it, why text has no value. */
final class UnconvertibleText extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnconvertibleText(String message) {
    super(ValidationMessages.current().unconvertible(message));
  }

  static UnconvertibleText notUnderstood() {
    return new UnconvertibleText("This is not a valid value.");
  }
}
