package vertebra.browser;

import elemental2.core.ArrayBuffer;
import elemental2.dom.AbortController;
import elemental2.dom.DomGlobal;
import elemental2.dom.Headers;
import elemental2.dom.RequestInit;
import elemental2.promise.Promise;
import jsinterop.annotations.JsFunction;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;
import jsinterop.base.Js;
import vertebra.event.Subscription;
import vertebra.json.JsonException;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.Http;
import vertebra.sync.NetworkException;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.SignInException;
import vertebra.sync.UnreadableException;
import vertebra.sync.internal.Answers;

/** Sends requests by the browser's {@code fetch}. */
final class Fetch implements Http {
  @Override
  public Async<Response> send(Request request) {
    AbortController controller = new AbortController();
    Deferred<Response> result = new Deferred<>();
    result.stopOnCancel(Subscription.of(controller::abort));
    DomGlobal.fetch(request.url(), init(request, controller))
        .then(
            answer ->
                answer
                    .arrayBuffer()
                    .then(
                        bytes -> {
                          deliver(request, answer, bytes, result);
                          return null;
                        }),
            noAnswer -> explain(request, controller, result))
        .catch_(
            error -> {
              result.fail(new NetworkException(request));
              return null;
            });
    return result;
  }

  private static RequestInit init(Request request, AbortController controller) {
    Headers headers = new Headers();
    request.forEachHeader(headers::set);
    RequestInit init = RequestInit.create();
    init.setMethod(request.method());
    init.setHeaders(headers);
    init.setSignal(controller.signal);
    init.setCredentials(request.hasCredentials() ? "include" : "same-origin");
    // Given Last-Modified alone, a browser would reuse an old answer without asking.
    init.setCache("no-cache");
    if (request.body() != null) {
      init.setBody(request.body());
    }
    return init;
  }

  private static void deliver(
      Request request,
      elemental2.dom.Response answer,
      ArrayBuffer bytes,
      Deferred<Response> result) {
    BodyText body = new BodyText(bytes, answer.headers.get("Content-Type"));
    Response[] response = {
      Response.of(answer.status, body.text).withRedirectUrl(answer.redirected ? answer.url : null)
    };
    Js.<HeaderList>uncheckedCast(answer.headers)
        .forEach((value, name) -> response[0] = response[0].withHeader(name, value));
    if (body.damaged && response[0].isSuccess() && !Answers.isPage(response[0])) {
      result.fail(
          new UnreadableException(
              request,
              response[0],
              new JsonException("its bytes are not UTF-8. Name their charset in Content-Type.")));
    } else {
      result.succeed(response[0]);
    }
  }

  /**
   * A redirect to a login page fails just as a lost connection does if the page is on another
   * origin, or redirects a PUT or DELETE to itself, as Spring Security's does. Two reads tell them
   * apart: the URL redirects, and the redirect cannot be followed or leaves the API.
   */
  private static Promise<Void> explain(
      Request request, AbortController controller, Deferred<Response> result) {
    Request[] read = {Request.of("GET", request.url())};
    request.forEachHeader((name, value) -> read[0] = read[0].withHeader(name, value));
    Request probe =
        (request.hasCredentials() ? read[0].withCredentials() : read[0])
            .withHeader("Content-Type", null)
            .withHeader("Idempotency-Key", null)
            .withHeader("If-Match", null);
    RequestInit unfollowed = init(probe, controller);
    unfollowed.setRedirect("manual");
    Promise<Boolean> blocked =
        DomGlobal.fetch(probe.url(), unfollowed)
            .then(
                first ->
                    !"opaqueredirect".equals(first.type)
                        ? Promise.resolve(false)
                        : DomGlobal.fetch(probe.url(), init(probe, controller))
                            .then(
                                followed -> isDiverted(probe, followed),
                                e -> Promise.resolve(true)));
    return blocked.then(
        signedOut -> {
          result.fail(
              signedOut ? new SignInException(request, null) : new NetworkException(request));
          controller.abort();
          return null;
        });
  }

  private static Promise<Boolean> isDiverted(Request probe, elemental2.dom.Response answer) {
    return answer
        .text()
        .then(
            text ->
                Promise.resolve(
                    Answers.isDiverted(
                        probe,
                        Response.of(answer.status, text)
                            .withRedirectUrl(answer.redirected ? answer.url : null))));
  }

  /** Elemental2's {@code Headers} lacks this method. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  private interface HeaderList {
    void forEach(HeaderVisitor visitor);
  }

  @JsFunction
  private interface HeaderVisitor {
    @SuppressWarnings("UnusedMethod") // The browser calls it.
    void visit(String value, String name);
  }
}
