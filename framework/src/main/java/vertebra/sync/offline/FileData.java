package vertebra.sync.offline;

import java.util.Objects;

/**
 * A file as a {@link FileQueue} stores it. Immutable.
 *
 * <pre>{@code
 * FileData note = FileData.of("note.txt", "text/plain", Base64.getEncoder().encodeToString(bytes));
 * }</pre>
 */
public final class FileData {
  private final String name;
  private final String type;
  private final String base64;

  private FileData(String name, String type, String base64) {
    this.name = Objects.requireNonNull(name);
    this.type = Objects.requireNonNull(type);
    this.base64 = Objects.requireNonNull(base64);
  }

  /** A file of this name and media type, either of which may be empty. */
  public static FileData of(String name, String type, String base64) {
    return new FileData(name, type, base64);
  }

  /** The name, without a path. */
  public String name() {
    return name;
  }

  /** The media type, such as {@code image/png}. */
  public String type() {
    return type;
  }

  /** The content, in Base64. */
  public String base64() {
    return base64;
  }
}
