package vertebra.json;

/**
 * Text that is not JSON, or a value that is not of the expected type. The message says where.
 *
 * <pre>{@code
 * throw JsonException.expected("a colour such as \"#0af\"", json);   // in a codec
 * }</pre>
 */
public final class JsonException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 60;

  private final String path;
  private final String problem;

  /** A problem with a value as a whole. */
  public JsonException(String problem) {
    this(null, "", problem);
  }

  private JsonException(String subject, String path, String problem) {
    super(
        (subject == null ? "" : subject + ": ")
            + (path.isEmpty() ? "" : "at " + path + ", ")
            + problem);
    this.path = path;
    this.problem = problem;
  }

  /** Says that {@code found} is not what was {@code wanted}, such as "a whole number". */
  public static JsonException expected(String wanted, Json found) {
    String text = found.toString();
    String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return new JsonException("expected " + wanted + " but found " + quote);
  }

  /** This problem as seen from one level up: {@code step} is a key, or an index such as "[2]". */
  public JsonException within(String step) {
    return new JsonException(
        null, path.isEmpty() || path.startsWith("[") ? step + path : step + "." + path, problem);
  }

  /** This problem, with a message that begins with what was being read. */
  public JsonException about(String subject) {
    return new JsonException(subject, path, problem);
  }

  /** Where the value stands, such as {@code crew[2].name}. Empty for the value as a whole. */
  public String path() {
    return path;
  }

  /** What is wrong, without the subject and the path. */
  public String problem() {
    return problem;
  }
}
