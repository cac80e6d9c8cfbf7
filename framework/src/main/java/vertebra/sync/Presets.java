package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import vertebra.internal.PageTokens;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.sync.internal.Answers;

/** The ways of common server frameworks, as their default settings have them. */
final class Presets {
  private static final String SPRING_COOKIE = "XSRF-TOKEN";
  private static final String SPRING_COOKIE_HEADER = "X-XSRF-TOKEN";
  private static final String SPRING_SESSION_HEADER = "X-CSRF-TOKEN";

  private Presets() {}

  static RestAdapter spring(RestAdapter rest, Envelope envelope) {
    return withSpringSecurity(rest)
        .withEnvelope(
            envelope.withLists(bareOrAt("content"), reply -> springCount(reply, "totalElements")))
        .withPaging(Paging.byParameter("page", Presets::nextSpringPage));
  }

  static RestAdapter springDataRest(RestAdapter rest, Envelope envelope) {
    return withSpringSecurity(rest)
        .withEnvelope(
            envelope.withLists(Presets::embedded, reply -> springCount(reply, "totalElements")))
        .withPaging(Paging.byLinkIn("_links.next.href"))
        .withIdsFromLinks();
  }

  static RestAdapter django(RestAdapter rest, Envelope envelope) {
    return withToken(rest, "X-CSRFToken", () -> PageTokens.get().cookie("csrftoken"))
        .withEnvelope(
            envelope.withLists(bareOrAt("results"), reply -> Envelope.text(reply, "count")))
        .withPaging(Paging.byLinkIn("next"))
        .needingSignInWhen(Presets::isDjangoSignedOut);
  }

  static RestAdapter rails(RestAdapter rest) {
    return withToken(rest, "X-CSRF-Token", () -> PageTokens.get().meta("csrf-token"))
        .needingSignInWhen(Presets::isRailsTokenStale);
  }

  private static RestAdapter withSpringSecurity(RestAdapter rest) {
    RestAdapter byCookie = withToken(rest, SPRING_COOKIE_HEADER, Presets::springCookie);
    return withToken(byCookie, SPRING_SESSION_HEADER, () -> PageTokens.get().meta("_csrf"))
        .needingSignInWhen(Presets::isSpringTokenStale);
  }

  private static String springCookie() {
    return PageTokens.get().cookie(SPRING_COOKIE);
  }

  /**
   * Spring's 403 is the same for a stale token as for a lack of rights. A cookie's token was stale
   * if the cookie has changed since. One from the page lives in the session, and always may be.
   */
  private static boolean isSpringTokenStale(Request request, Response response) {
    if (response.status() != 403 || request.method().equals("GET")) {
      return false;
    }
    return springCookie() == null
        ? request.header(SPRING_SESSION_HEADER) != null
        : !springCookie().equals(request.header(SPRING_COOKIE_HEADER));
  }

  /** With sessions, which name no scheme to challenge with, 403 stands in for 401. */
  private static boolean isDjangoSignedOut(Request request, Response response) {
    String detail = response.status() == 403 ? FieldErrors.summary(response) : null;
    return detail != null
        && (detail.startsWith("CSRF Failed") || detail.startsWith("Authentication credentials"));
  }

  /** A stale token gets a 422 too, but from the error page, and so with no field errors. */
  private static boolean isRailsTokenStale(Request request, Response response) {
    if (response.status() != 422 || FieldErrors.areIn(response)) {
      return false;
    }
    String summary = FieldErrors.summary(response);
    return Answers.isPage(response)
        || response.body().contains("InvalidAuthenticityToken")
        || (summary != null && summary.startsWith("Unprocessable"));
  }

  private static RestAdapter withToken(RestAdapter rest, String header, Supplier<String> token) {
    return rest.beforeSend(
        request -> {
          String value = request.method().equals("GET") ? null : token.get();
          return value == null ? request : request.withHeader(header, value);
        });
  }

  private static UnaryOperator<Json> bareOrAt(String path) {
    return reply -> reply.isArray() ? reply : Envelope.arrayAt(reply, path);
  }

  /** HAL has an array for each type of record, and may leave out an empty one. */
  private static Json embedded(Json reply) {
    Json groups = Envelope.find(reply, "_embedded");
    if (groups == null && Envelope.find(reply, "_links") == null) {
      throw JsonException.expected("a HAL list, with \"_embedded\" or \"_links\"", reply);
    }
    List<Json> records = new ArrayList<>();
    if (groups != null) {
      groups.forEach((type, group) -> records.addAll(group.elements()));
    }
    return Json.array(records);
  }

  /** A {@code Page} has its counts at the top, and a {@code PagedModel} under "page". */
  private static String springCount(Json reply, String name) {
    String nested = Envelope.text(reply, "page." + name);
    return nested == null ? Envelope.text(reply, name) : nested;
  }

  /** A {@code Slice} has no count of pages, and says only whether it is the last. */
  private static String nextSpringPage(Json reply) {
    String number = springCount(reply, "number");
    String pages = springCount(reply, "totalPages");
    if (number == null) {
      return null;
    }
    int next = (int) Json.parse(number).asDouble() + 1;
    boolean more =
        pages == null
            ? Json.of(false).equals(reply.get("last"))
            : next < Json.parse(pages).asDouble();
    return more ? String.valueOf(next) : null;
  }
}
