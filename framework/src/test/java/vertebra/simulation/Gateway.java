package vertebra.simulation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.offline.ModelServer;

/**
 * What stands between one device and the API, and answers in its place: logins, portals and
 * filters.
 */
final class Gateway {
  private static final String PAGE = "<!doctype html><h1>Not the API</h1>";

  private final World world;
  private final Device device;

  /** For each key, how often it has been sent. */
  private final Map<String, Integer> sends = new HashMap<>();

  /** For each key whose first request seems to be still running, the 409s that are left. */
  private final Map<String, Integer> running = new HashMap<>();

  /** Keys that a filter has turned down as malformed. That passes for final if it happens twice. */
  private final Set<String> filtered = new HashSet<>();

  private double portalUntil;
  private int portalStatus;

  Gateway(World world, Device device) {
    this.world = world;
    this.device = device;
  }

  /** Has something else than the API answer every request for a while. */
  void openPortal() {
    portalStatus = world.quirk(0.5) ? 200 : 404;
    portalUntil =
        world.clock.now() + world.quirks.nextDouble() * (world.quirk(0.3) ? 60_000 : 3000);
    world.note(device.name, "portal " + portalStatus, () -> "");
  }

  /** Notes that {@code request} has left the device, and gives what stops it here, or null. */
  Response intercept(Request request, boolean authorized) {
    for (Request write : ModelServer.unpack(request)) {
      sends.merge(write.header("Idempotency-Key"), 1, Integer::sum);
    }
    if (world.clock.now() < portalUntil) {
      return page(portalStatus);
    }
    if (!authorized) {
      return signedOut(request);
    }
    if (request.url().equals("/batch")) {
      return world.trouble(0.03) ? noted("batch refused", Response.of(413, null)) : null;
    }
    if (request.header("Idempotency-Key") == null) {
      return world.trouble(0.01) ? noted("unreadable read", Response.of(200, "{\"id\":")) : null;
    }
    return interceptWrite(request);
  }

  /** What stops one write, alone or in a batch, short of the server's store of keys; or null. */
  Response interceptWrite(Request request) {
    String key = request.header("Idempotency-Key");
    if (request.body() != null && request.body().contains("\"boom")) {
      return Response.of(500, null);
    }
    return sends.get(key) > 1 ? aheadOfKeys(key) : null;
  }

  private Response signedOut(Request request) {
    if (world.personality.login.equals("401")) {
      return Response.of(401, null);
    }
    if (world.personality.login.equals("csrf")) {
      return Personality.json(403, "{'detail':'The CSRF token is stale.'}");
    }
    // A 302 turns a POST into a GET, and keeps other methods, for which the login has no route.
    boolean shown = request.method().equals("GET") || request.method().equals("POST");
    Response login = shown ? page(200) : Personality.json(404, "{'error':'Not Found'}");
    return noted("login page", login.withRedirectUrl("/login?next=" + request.url()));
  }

  /** Answers to a repeat that say nothing of what became of the first request. */
  private Response aheadOfKeys(String key) {
    if (!running.containsKey(key) && world.trouble(0.1)) {
      running.put(key, 1 + world.quirks.nextInt(world.quirk(0.2) ? 10 : 2));
    }
    if (running.getOrDefault(key, 0) > 0) {
      running.merge(key, -1, Integer::sum);
      return noted("still running", Response.of(409, null));
    }
    if (!world.trouble(0.08)) {
      return null;
    }
    boolean malformed = world.quirk(0.5) && filtered.add(key);
    return noted("filtered", Response.of(malformed ? 400 : 403, null));
  }

  private Response noted(String event, Response response) {
    world.note(device.name, event, () -> "");
    return response;
  }

  private static Response page(int status) {
    return Response.of(status, PAGE).withHeader("Content-Type", "text/html");
  }
}
