package vertebra.view.form;

/** Says, in words for the person who typed it, why text has no value. */
final class UnconvertibleText extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnconvertibleText(String message) {
    super(message);
  }

  static UnconvertibleText notUnderstood() {
    return new UnconvertibleText("This is not a valid value.");
  }
}
