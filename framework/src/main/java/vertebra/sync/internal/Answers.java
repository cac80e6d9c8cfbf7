package vertebra.sync.internal;

import java.util.List;
import java.util.Locale;
import vertebra.internal.Platform;
import vertebra.state.CancelledException;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.SignInException;
import vertebra.sync.StatusException;
import vertebra.sync.SyncException;
import vertebra.sync.UnreadableException;

/** Tells the API's answers from those of login pages, proxies and captive portals. */
public final class Answers {
  private static final String ACKNOWLEDGEMENTS =
      " ok success done accepted created saved updated deleted ";
  private static final int LONGEST_ACKNOWLEDGEMENT = 12;
  private static final String LOGIN =
      "(?:(?:log|sign)[\\-_]?[io]n|o?auth2?|authori[sz]e|authenticate|sso|saml2?|sessions?)"
          + "(?:[.\\-_].*)?";

  private Answers() {}

  /** Whether the body is a page for people. Many servers label JSON, or a bare "OK", as HTML. */
  public static boolean isPage(Response response) {
    String text = textOf(response);
    return text.startsWith("<")
        || (hasType(response, "html") && !text.isEmpty() && !isData(text) && !isWord(text));
  }

  /** Whether {@code failure} comes of an answer that {@link #isPage}. */
  public static boolean isPage(Throwable failure) {
    return failure instanceof StatusException
        ? isPage(((StatusException) failure).response())
        : failure instanceof UnreadableException
            && isPage(((UnreadableException) failure).response());
  }

  /** Whether the same request may succeed later, once the API itself answers. */
  public static boolean isPassing(Throwable failure) {
    return failure instanceof UnreadableException
        ? isPage(failure)
        : failure instanceof SyncException && ((SyncException) failure).isTransient();
  }

  /** Whether a success says that a write was taken, in words and not in JSON. */
  public static boolean isAcknowledgement(Response response) {
    String text = textOf(response);
    return !isData(text)
        && (response.status() == 201
            || isWord(text)
            || (hasType(response, "text/plain") && !isPage(response)));
  }

  /**
   * Whether a redirect has left the resource for somewhere that is not the API. Browsers hide a
   * redirect's status, so only the address that it ended at and the answer there can tell.
   */
  public static boolean isDiverted(Request request, Response response) {
    if (response.redirectUrl() == null) {
      return false;
    }
    List<String> added = Urls.segments(response.redirectUrl());
    added.removeAll(Urls.segments(request.url()));
    for (String segment : added) {
      if (response.status() != 201
          && Platform.get().match(LOGIN, segment.toLowerCase(Locale.ROOT)) != null) {
        return true;
      }
    }
    int status = response.status();
    boolean noSuchRoute = status == 403 || status == 404 || status == 405 || status == 410;
    return leadsElsewhere(request, response) && status < 500 && (noSuchRoute || isPage(response));
  }

  /**
   * Whether a redirect has ended at neither the same resource, nor the record that a POST made, nor
   * the list that a DELETE has left.
   */
  public static boolean leadsElsewhere(Request request, Response response) {
    String reached = response.redirectUrl();
    if (reached == null) {
      return false;
    }
    String asked = Urls.segment(request.url(), 0);
    String last = Urls.segment(reached, 0);
    boolean beneath = request.method().equals("POST") && Urls.segment(reached, 1).equals(asked);
    boolean above =
        request.method().equals("DELETE") && Urls.segment(request.url(), 1).equals(last);
    return last.isEmpty() || !(last.equals(asked) || beneath || above);
  }

  /** Whether the {@code Content-Type} holds {@code part}, which is in lower case. */
  public static boolean hasType(Response response, String part) {
    String type = response.header("Content-Type");
    return type != null && type.toLowerCase(Locale.ROOT).contains(part);
  }

  private static String textOf(Response response) {
    String body = response.body();
    return (body.startsWith("\uFEFF") ? body.substring(1) : body).trim();
  }

  private static boolean isData(String text) {
    return text.startsWith("{") || text.startsWith("[");
  }

  private static boolean isWord(String text) {
    return text.length() <= LONGEST_ACKNOWLEDGEMENT
        && ACKNOWLEDGEMENTS.contains(" " + text.toLowerCase(Locale.ROOT).replace(".", "") + " ");
  }

  /** Whether any other request would have failed as this one has, as in an outage. */
  public static boolean isGeneral(Throwable failure) {
    int status = failure instanceof StatusException ? ((StatusException) failure).status() : 0;
    return failure instanceof CancelledException
        || failure instanceof SignInException
        || status == 401
        || (isPassing(failure) && status != 500 && !(failure instanceof UnreadableException));
  }
}
