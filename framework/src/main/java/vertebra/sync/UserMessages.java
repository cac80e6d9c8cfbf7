package vertebra.sync;

import java.util.Locale;
import vertebra.internal.Platform;
import vertebra.internal.Texts;

/** What to tell an end user of a failed request: no method, URL, status or markup. */
final class UserMessages {
  static final String SIGN_IN = "You are signed out. Sign in again to continue.";
  static final String UNREACHABLE = "The server could not be reached.";
  static final String UNREADABLE = "The server's answer could not be understood.";

  private static final int LONGEST = 300;
  private static final String TECHNICAL =
      "[\\s\\S]*(?:[<>{}\\n]|Exception|SQL|not commit|[Ii]dempoten)[\\s\\S]*";

  private UserMessages() {}

  static String of(Response response) {
    int status = response.status();
    String said = status == 400 || status == 409 || status == 422 ? fieldErrors(response) : "";
    // A 400 that names no field is most often a parser's complaint, written for developers.
    if (said.isEmpty()
        && (status == 409 || status == 422)
        && !FieldErrors.isOnlyUnprocessable(response)) {
      String summary = FieldErrors.summary(response);
      said = summary != null && summary.contains(" ") && isFit(summary) ? summary : "";
    }
    return said.isEmpty() ? forStatus(status) : said;
  }

  private static String fieldErrors(Response response) {
    StringBuilder said = new StringBuilder();
    FieldErrors.read(
        response,
        (field, message) -> {
          if (isFit(message) && said.length() < LONGEST) {
            said.append(' ').append(field.isEmpty() ? "" : label(field) + ": ").append(message);
            said.append(".!?".contains(message.substring(message.length() - 1)) ? "" : ".");
          }
        });
    return said.toString().trim();
  }

  /** What people call a field: {@code group_id} is "Group", and {@code firstName} "First name". */
  private static String label(String field) {
    String words = Texts.words(field).toLowerCase(Locale.ROOT);
    String noun = (words.endsWith(" id") ? words.substring(0, words.length() - 3) : words).trim();
    return noun.isEmpty()
        ? field
        : noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1);
  }

  private static boolean isFit(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST
        && Platform.get().match(TECHNICAL, text) == null;
  }

  private static String forStatus(int status) {
    switch (status) {
      case 400:
      case 422:
        return "The server did not accept these values.";
      case 401:
        return SIGN_IN;
      case 403:
        return "You do not have permission to do this.";
      case 404:
      case 410:
        return "This no longer exists. It may have been deleted elsewhere.";
      case 409:
      case 412:
        return "This conflicts with a change that was made elsewhere.";
      case 413:
        return "This is too large to save.";
      case 429:
      case 502:
      case 503:
      case 504:
        return "The server is not available at the moment.";
      default:
        return status >= 500 ? "Something went wrong on the server." : "The server refused this.";
    }
  }
}
