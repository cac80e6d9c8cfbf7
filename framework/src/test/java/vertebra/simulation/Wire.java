package vertebra.simulation;

import java.util.ArrayList;
import java.util.List;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.Http;
import vertebra.sync.NetworkException;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.offline.ModelServer;

/** One tab's network, which drops, delays and repeats requests, and drops and delays replies. */
final class Wire implements Http {
  private final World world;
  private final Tab tab;

  /** The write whose answer this tab last waited for. */
  private Async<Response> writing = Async.succeeded(null);

  Wire(World world, Tab tab) {
    this.world = world;
    this.tab = tab;
  }

  boolean isWriting() {
    return !writing.isClosed();
  }

  @Override
  public Async<Response> send(Request request) {
    Deferred<Response> answer = new Deferred<>();
    if (tab.dead) {
      return answer;
    }
    world.note(tab, "send", () -> describe(request));
    ModelServer.unpack(request).forEach(each -> world.traffic.sent(tab, each));
    if (!request.method().equals("GET")) {
      writing = answer;
    }
    // A cookie is the same in every tab, where a token is each tab's own.
    int session = world.personality.login.equals("redirect") ? tab.device.cookie : tab.session;
    Response stopped = tab.device.gateway.intercept(request, session == tab.device.session);
    if (!tab.device.online || world.fault(0.05)) {
      lose("request lost", request, answer);
    } else {
      world.clock.after(world.delay(40, 0.02), () -> arrive(request, stopped, answer));
      if (stopped == null && world.fault(0.02)) {
        world.note(tab, "request doubled", request::toString);
        world.clock.after(world.delay(400, 0.2), () -> serve(request, new ArrayList<>()));
      }
    }
    if (world.fault(0.01)) {
      tab.crash("with a request out");
    }
    return answer;
  }

  private void arrive(Request request, Response stopped, Deferred<Response> answer) {
    List<Response> inBatch = new ArrayList<>();
    Response response = stopped == null ? respond(request, inBatch) : stopped;
    if (!tab.device.online || world.fault(0.07)) {
      lose("reply lost", request, answer);
      return;
    }
    world.clock.after(
        world.delay(40, 0.02),
        () -> {
          if (!tab.dead && !answer.isClosed()) {
            world.note(tab, "answer " + response.status(), () -> request + " " + response.body());
            List<Request> asked = ModelServer.unpack(request);
            boolean each = response.isSuccess() && !inBatch.isEmpty();
            for (int i = 0; i < (each ? inBatch.size() : 1); i++) {
              world.traffic.answered(tab, asked.get(i), each ? inBatch.get(i) : response);
            }
            answer.succeed(response);
          }
        });
  }

  /** Adds to {@code inBatch} the answer to each write of a batch that is tried. */
  private Response serve(Request request, List<Response> inBatch) {
    if (!request.url().equals("/batch")) {
      return world.personality.answer(request);
    }
    return ModelServer.batch(
        request,
        write -> {
          Response stopped = tab.device.gateway.interceptWrite(write);
          Response response = stopped == null ? world.personality.answer(write) : stopped;
          world.note("server", response.isSuccess() ? "batched" : "batch stopped", write::toString);
          inBatch.add(response);
          return response;
        });
  }

  private Response respond(Request request, List<Response> inBatch) {
    if (world.fault(0.04)) {
      return world.chance(0.5)
          ? Response.of(503, null)
          : Response.of(429, null).withHeader("Retry-After", "3");
    }
    Response response = serve(request, inBatch);
    // A gateway can fail after the server behind it has committed.
    return world.fault(0.03) ? Response.of(world.quirk(0.3) ? 500 : 502, null) : response;
  }

  private void lose(String event, Request request, Deferred<Response> answer) {
    world.note(tab, event, request::toString);
    world.clock.after(
        world.delay(20, 0.05),
        () -> {
          if (!tab.dead) {
            answer.fail(new NetworkException(request));
          }
        });
  }

  /** Everything about a request that must stay the same under one idempotency key. */
  static String describe(Request request) {
    return request.method().equals("GET")
        ? request.toString()
        : request
            + " key="
            + request.header("Idempotency-Key")
            + " if-match="
            + request.header("If-Match")
            + " "
            + request.body();
  }
}
