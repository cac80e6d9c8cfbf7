package vertebra.browser;

import static vertebra.internal.BuiltIns.document;

import elemental2.dom.Blob;
import elemental2.dom.FormData;
import elemental2.dom.URL;
import elemental2.dom.XMLHttpRequest;
import java.util.function.Consumer;
import vertebra.event.Subscription;
import vertebra.internal.Texts;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.state.Variable;
import vertebra.state.internal.Graph;
import vertebra.sync.NetworkException;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.SignInException;
import vertebra.sync.StatusException;
import vertebra.sync.internal.Answers;
import vertebra.sync.internal.Urls;

/**
 * One file on its way to a server.
 *
 * <pre>{@code
 * Request post = rest.prepare(Request.of("POST", rest.url(contact.id(), "photo")));
 * Upload upload = own(Upload.multipart(post, "photo", file));
 * text(".progress", () -> Math.round(upload.progress() * 100) + "%");
 * upload.result().onSuccess(response -> contact.fetch());
 * }</pre>
 *
 * <p>An upload starts at once, bypasses the REST queue and has no time-out. Closing it aborts it.
 * It uses {@code XMLHttpRequest}, since {@code fetch} reports no progress.
 */
public final class Upload extends Subscription {
  private final XMLHttpRequest xhr = new XMLHttpRequest();
  private final Variable<Double> progress = new Variable<>(0.0);
  private final Deferred<Response> result = new Deferred<>();

  private Upload() {}

  /** Sends {@code file} as the whole body, as a signed URL expects of a PUT. */
  public static Upload raw(Request request, Blob file) {
    return new Upload().start(request, xhr -> xhr.send(file));
  }

  /** Sends a multipart form that holds {@code file} in {@code field}. */
  public static Upload multipart(Request request, String field, Blob file) {
    FormData form = new FormData();
    form.append(field, file);
    return multipart(request, form);
  }

  /** Sends a multipart form of any fields and files. */
  public static Upload multipart(Request request, FormData form) {
    // Only the browser knows the boundary that this header must name.
    return new Upload().start(request.withHeader("Content-Type", null), xhr -> xhr.send(form));
  }

  /** How much has been sent, from 0 to 1. Observable. */
  public double progress() {
    return progress.get();
  }

  /**
   * The server's answer. A status outside 200 to 299 is a {@link StatusException}, and a redirect
   * to a login page a {@link SignInException}.
   */
  public Async<Response> result() {
    return result;
  }

  @Override
  protected void onClose() {
    result.close();
  }

  private Upload start(Request request, Consumer<XMLHttpRequest> send) {
    if ("GET".equals(request.method()) || "HEAD".equals(request.method())) {
      throw new IllegalArgumentException(request + " cannot carry a file. Use POST or PUT.");
    }
    xhr.open(request.method(), request.url());
    xhr.withCredentials = request.hasCredentials();
    request.forEachHeader(xhr::setRequestHeader);
    xhr.upload.onprogress =
        event -> {
          if (event.total > 0 && !result.isClosed()) {
            Graph.isolate(() -> progress.set(event.loaded / event.total));
          }
        };
    xhr.addEventListener("loadend", event -> Graph.isolate(() -> finish(request)));
    result.stopOnCancel(Subscription.of(xhr::abort));
    result.onDone(this::close);
    send.accept(xhr);
    return this;
  }

  private void finish(Request request) {
    if (xhr.status == 0) {
      result.fail(new NetworkException(request));
      return;
    }
    Response response = Response.of(xhr.status, xhr.responseText);
    for (String line : Texts.split(xhr.getAllResponseHeaders(), "\r\n")) {
      int colon = line.indexOf(':');
      if (colon > 0) {
        response = response.withHeader(line.substring(0, colon), line.substring(colon + 1).trim());
      }
    }
    boolean redirected =
        !Urls.segments(xhr.responseURL)
            .equals(Urls.segments(new URL(request.url(), document().baseURI).href));
    response = response.withRedirectUrl(redirected ? xhr.responseURL : null);
    if (Answers.isDiverted(request, response)) {
      result.fail(new SignInException(request, response));
    } else if (response.isSuccess()) {
      progress.set(1.0);
      result.succeed(response);
    } else {
      result.fail(StatusException.of(request, response));
    }
  }
}
