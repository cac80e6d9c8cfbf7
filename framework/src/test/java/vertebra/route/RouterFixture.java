package vertebra.route;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import vertebra.event.Subscription;

/** A router over a history in memory, and a log of what its routes do. */
abstract class RouterFixture {
  final MemoryHistory history = new MemoryHistory();
  final Router router = new Router(history);
  final List<String> log = new ArrayList<>();

  /** Adds a route that logs its address. */
  Route route(String pattern) {
    return router.route(pattern, match -> log.add(match.address()));
  }

  /** A handler that logs {@code name} when it runs, and {@code -name} when its match closes. */
  Consumer<Match> visit(String name) {
    return match -> {
      log.add(name);
      match.own(Subscription.of(() -> log.add("-" + name)));
    };
  }

  void logNotFound() {
    history.on(History.NOT_FOUND, address -> log.add("not found: " + address));
  }

  /** Checks the log, and empties it. */
  void assertLog(String... expected) {
    assertEquals(Arrays.asList(expected), log);
    log.clear();
  }

  void assertEntries(String... expected) {
    assertEquals(Arrays.asList(expected), history.entries());
  }

  static String refusalOf(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException e) {
      return e.getMessage();
    }
    fail("Nothing was thrown.");
    return null;
  }
}
