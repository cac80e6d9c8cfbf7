package vertebra.view.form;

import elemental2.dom.Element;
import elemental2.dom.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import vertebra.event.Subscription;

/**
 * Takes files by picker, drop and paste, within limits of type and size.
 *
 * <pre>{@code
 * FileChooser photos = FileChooser.accepting("image/*").upTo(5_000_000);
 * own(photos.bind(find(".photo"), photo::set, refusal -> problem.set(refusal.getMessage())));
 * }</pre>
 *
 * <p>A chooser is immutable. It judges a file by its name and the type that the browser reports,
 * which helps the user but proves nothing to a server.
 */
public final class FileChooser {
  final List<String> types;
  final boolean multiple;
  private final double maxBytes;

  private FileChooser(List<String> types, double maxBytes, boolean multiple) {
    this.types = types;
    this.maxBytes = maxBytes;
    this.multiple = multiple;
  }

  /**
   * A chooser of one file of any size. Each type is an extension ({@code ".csv"}), a media type
   * ({@code "text/csv"}) or a family ({@code "image/*"}). With none, any file is accepted.
   */
  public static FileChooser accepting(String... types) {
    List<String> normalized = new ArrayList<>();
    for (String type : types) {
      String plain = lowerCase(type.trim());
      if (plain.contains(",") || (!plain.startsWith(".") && plain.indexOf('/') < 1)) {
        throw new IllegalArgumentException(
            "\"" + type + "\" is not one file type. Write \".csv\", \"text/csv\" or \"image/*\".");
      }
      normalized.add(plain);
    }
    return new FileChooser(normalized, Double.POSITIVE_INFINITY, false);
  }

  /** This chooser, refusing files of more than {@code bytes}. */
  public FileChooser upTo(double bytes) {
    if (bytes <= 0 || Double.isNaN(bytes)) {
      throw new IllegalArgumentException("A size limit must be positive, but is " + bytes + ".");
    }
    return new FileChooser(types, bytes, multiple);
  }

  /** This chooser, taking several files at a time. */
  public FileChooser multiple() {
    return new FileChooser(types, maxBytes, true);
  }

  /**
   * Takes the files that are picked with a file input in {@code zone}, dropped on it or pasted into
   * it, and hands each to one of the two consumers. The zone has the class {@code dragover} while
   * files are dragged over it.
   */
  public Subscription bind(
      Element zone, Consumer<? super File> chosen, Consumer<? super FileException> refused) {
    return new FileZone(this, zone, chosen, refused);
  }

  /** Why the file cannot be taken, or null if it can. */
  FileException refusalOf(String name, String mediaType, double bytes) {
    boolean accepted = types.isEmpty();
    for (String type : types) {
      accepted |= matches(type, lowerCase(name), lowerCase(mediaType));
    }
    if (!accepted) {
      return new FileException(
          name,
          FileException.Reason.WRONG_TYPE,
          "is not of an accepted type: " + String.join(", ", types) + ".");
    }
    return bytes > maxBytes ? FileException.tooLarge(name, maxBytes) : null;
  }

  private static boolean matches(String type, String name, String mediaType) {
    if (type.startsWith(".")) {
      return name.endsWith(type);
    }
    if (type.endsWith("/*")) {
      return type.equals("*/*") || mediaType.startsWith(type.substring(0, type.length() - 1));
    }
    return mediaType.equals(type) || mediaType.startsWith(type + ";");
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
