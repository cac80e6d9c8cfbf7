package vertebra.sync;

import vertebra.json.Json;
import vertebra.model.Write;

/** The verbs and encodings that a server expects. Changed only while a variant is being made. */
final class Dialect {
  String read = "GET";
  String create = "POST";
  String update = "PUT";
  String patch = "PATCH";
  String delete = "DELETE";
  boolean emulatesHttp;
  boolean emulatesJson;

  Dialect copy() {
    Dialect copy = new Dialect();
    copy.read = read;
    copy.create = create;
    copy.update = update;
    copy.patch = patch;
    copy.delete = delete;
    copy.emulatesHttp = emulatesHttp;
    copy.emulatesJson = emulatesJson;
    return copy;
  }

  void setMethod(Write.Kind kind, String verb) {
    create = kind == Write.Kind.CREATE ? verb : create;
    update = kind == Write.Kind.UPDATE ? verb : update;
    patch = kind == Write.Kind.PATCH ? verb : patch;
    delete = kind == Write.Kind.DELETE ? verb : delete;
  }

  String method(Write.Kind kind) {
    if (kind == Write.Kind.CREATE || kind == Write.Kind.UPDATE) {
      return kind == Write.Kind.CREATE ? create : update;
    }
    return kind == Write.Kind.PATCH ? patch : delete;
  }

  /** The request that stands for {@code verb} on {@code url}. {@code body} may be null. */
  Request request(String verb, String url, Json body) {
    Request request = Request.of(verb, url);
    String method = request.method();
    boolean disguised =
        emulatesHttp && ("PUT".equals(method) || "PATCH".equals(method) || "DELETE".equals(method));
    if (disguised) {
      request = request.withMethod("POST").withHeader("X-HTTP-Method-Override", method);
    }
    if (!emulatesJson) {
      return body == null ? request : request.withBody("application/json", body.toString());
    }
    String form = body == null ? "" : "model=" + Endpoint.encode(body.toString());
    if (disguised) {
      form += (form.isEmpty() ? "" : "&") + "_method=" + method;
    }
    return form.isEmpty() ? request : request.withBody("application/x-www-form-urlencoded", form);
  }
}
