package java.util.regex;

/** A pattern that is malformed, or whose meaning the browser's engine cannot be given. */
public class PatternSyntaxException extends IllegalArgumentException {
  private final String description;
  private final String pattern;
  private final int index;

  public PatternSyntaxException(String description, String pattern, int index) {
    super(description + (index < 0 ? "" : " near index " + index) + "\n" + pattern);
    this.description = description;
    this.pattern = pattern;
    this.index = index;
  }

  public String getDescription() {
    return description;
  }

  public String getPattern() {
    return pattern;
  }

  public int getIndex() {
    return index;
  }
}
