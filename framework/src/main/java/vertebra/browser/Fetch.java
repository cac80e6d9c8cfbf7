package vertebra.browser;

import elemental2.dom.AbortController;
import elemental2.dom.DomGlobal;
import elemental2.dom.Headers;
import elemental2.dom.RequestInit;
import jsinterop.annotations.JsFunction;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;
import jsinterop.base.Js;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.Http;
import vertebra.sync.NetworkException;
import vertebra.sync.Request;
import vertebra.sync.Response;

/** Sends requests by the browser's {@code fetch}. */
final class Fetch implements Http {
  @Override
  public Async<Response> send(Request request) {
    Headers headers = new Headers();
    request.forEachHeader(headers::set);
    AbortController controller = new AbortController();
    RequestInit init = RequestInit.create();
    init.setMethod(request.method());
    init.setHeaders(headers);
    init.setSignal(controller.signal);
    init.setCredentials(request.hasCredentials() ? "include" : "same-origin");
    if (request.body() != null) {
      init.setBody(request.body());
    }
    Deferred<Response> result = new Deferred<>();
    result.stopOnCancel(Subscription.of(controller::abort));
    DomGlobal.fetch(request.url(), init)
        .then(
            answer ->
                answer
                    .text()
                    .then(
                        body -> {
                          result.succeed(read(answer, body));
                          return null;
                        }))
        .catch_(
            error -> {
              result.fail(new NetworkException(request));
              return null;
            });
    return result;
  }

  private static Response read(elemental2.dom.Response answer, String body) {
    Response[] response = {Response.of(answer.status, body)};
    Js.<HeaderList>uncheckedCast(answer.headers)
        .forEach((value, name) -> response[0] = response[0].withHeader(name, value));
    return response[0];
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
