package vertebra.view.form;

/**
 * Why a file was not taken or could not be read. The message is meant for the user.
 *
 * <pre>{@code
 * chooser.bind(zone, photo::set, refusal -> problem.set(refusal.getMessage()));
 * }</pre>
 */
public final class FileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String fileName;
  private final Reason reason;

  FileException(String fileName, Reason reason, String predicate) {
    super("\"" + fileName + "\" " + predicate);
    this.fileName = fileName;
    this.reason = reason;
  }

  static FileException tooLarge(String fileName, double limit) {
    return new FileException(
        fileName, Reason.TOO_LARGE, "is too large. The limit is " + inUnits(limit) + ".");
  }

  /** The file's name, without a path. */
  public String fileName() {
    return fileName;
  }

  /** What was wrong, for a message in your own words. */
  public Reason reason() {
    return reason;
  }

  /** Rounds down, so that a file of the size stated is within the limit. */
  private static String inUnits(double bytes) {
    if (bytes < 1e3) {
      return (int) bytes + " bytes";
    }
    double unit = bytes < 1e6 ? 1e3 : bytes < 1e9 ? 1e6 : 1e9;
    int tenths = (int) (bytes * 10 / unit);
    String number = tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    return number + (bytes < 1e6 ? " kB" : bytes < 1e9 ? " MB" : " GB");
  }

  /**
   * What can be wrong with a file.
   *
   * <pre>{@code
   * problem.set(refusal.reason() == Reason.TOO_LARGE ? "Zu groß." : "Nicht lesbar.");
   * }</pre>
   */
  public enum Reason {
    /** It is not of an accepted type. */
    WRONG_TYPE,
    /** It is over the size limit. */
    TOO_LARGE,
    /** It came with others, where one is wanted. */
    TOO_MANY,
    /** It is a folder, or the browser could not read it. */
    UNREADABLE,
    /** It is not text in UTF-8 or UTF-16. */
    UNKNOWN_ENCODING
  }
}
