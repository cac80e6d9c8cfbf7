package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
  private static final String RAILS_HEADER = "X-CSRF-Token";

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
    return rest.beforeSend(
            request -> withToken(request, "X-CSRFToken", PageTokens.get().cookie("csrftoken")))
        .withEnvelope(
            envelope.withLists(bareOrAt("results"), reply -> Envelope.text(reply, "count")))
        .withPaging(Paging.byLinkIn("next"))
        .needingSignInWhen(Presets::isDjangoSignedOut);
  }

  static RestAdapter rails(RestAdapter rest) {
    return rest.beforeSend(
            request -> withToken(request, RAILS_HEADER, PageTokens.get().meta("csrf-token")))
        .needingSignInWhen(Presets::isRailsTokenStale);
  }

  /** Where the page and the cookie name one header, the cookie wins: {@code spa()} wants it raw. */
  private static RestAdapter withSpringSecurity(RestAdapter rest) {
    return rest.beforeSend(
            request -> {
              Request byPage = withToken(request, springHeader(), PageTokens.get().meta("_csrf"));
              return withToken(byPage, SPRING_COOKIE_HEADER, springCookie());
            })
        .needingSignInWhen(Presets::isSpringTokenStale);
  }

  private static String springHeader() {
    String named = PageTokens.get().meta("_csrf_header");
    return named == null || named.isEmpty() ? SPRING_SESSION_HEADER : named;
  }

  private static String springCookie() {
    return PageTokens.get().cookie(SPRING_COOKIE);
  }

  /**
   * Unless the application gives a reason, Spring's 403 is the same for a stale token as for a lack
   * of rights. A cookie's token was stale if the cookie has changed since. One from the page always
   * may be.
   */
  private static boolean isSpringTokenStale(Request request, Response response) {
    if (response.status() != 403 || request.method().equals("GET")) {
      return false;
    }
    String reason = FieldErrors.summary(response);
    if (reason != null && !reason.isEmpty() && !reason.equals("Forbidden")) {
      return reason.toUpperCase(Locale.ROOT).contains("CSRF");
    }
    String cookie = springCookie();
    String fromPage = request.header(springHeader());
    return (cookie != null && !cookie.equals(request.header(SPRING_COOKIE_HEADER)))
        || (fromPage != null && !fromPage.equals(cookie));
  }

  /** With sessions, which name no scheme to challenge with, 403 stands in for 401. */
  private static boolean isDjangoSignedOut(Request request, Response response) {
    String detail = response.status() == 403 ? FieldErrors.summary(response) : null;
    return detail != null
        && (detail.startsWith("CSRF Failed") || detail.startsWith("Authentication credentials"));
  }

  /**
   * A stale token gets a 422 with no field errors. So does a failed {@code save!}, and only the
   * answer of a server in development names the exception.
   */
  private static boolean isRailsTokenStale(Request request, Response response) {
    if (response.status() != 422 || FieldErrors.areIn(response)) {
      return false;
    }
    if (response.body().contains("InvalidAuthenticityToken")) {
      return true;
    }
    return request.header(RAILS_HEADER) != null
        && !response.body().contains("ActiveRecord::Record")
        && (Answers.isPage(response) || FieldErrors.isOnlyUnprocessable(response));
  }

  private static Request withToken(Request request, String header, String token) {
    return token == null || request.method().equals("GET")
        ? request
        : request.withHeader(header, token);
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
