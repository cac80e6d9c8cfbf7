package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.After;
import org.junit.Before;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.model.Feed;
import vertebra.model.Origin;
import vertebra.state.Async;
import vertebra.state.Failures;
import vertebra.state.ManualClock;
import vertebra.sync.RestAdapter;
import vertebra.sync.offline.ForwardingAdapter;

/** A collection of boats at /boats, on a fake network and clock. */
public abstract class Harbour {
  final Wire wire = new Wire();
  final ManualClock clock = new ManualClock();
  final RestAdapter api = RestAdapter.over(wire);
  final RestAdapter rest = api.at("/boats");
  final List<String> heard = new ArrayList<>();
  final List<Throwable> unhandled = new ArrayList<>();
  Feed feed;
  final Collection<Boat> boats = new Collection<>(Boat::new, new Watched());
  private final Owner test = new Owner();

  @Before
  public void installClock() {
    test.own(clock.install());
    test.own(Failures.onUnhandled(unhandled::add));
  }

  @After
  public void restoreClock() {
    test.close();
    assertEquals(List.of(), unhandled);
  }

  /** Adds a member as a server would announce it. */
  Boat stored(String record) {
    Json json = Wire.json(record);
    feed.put(json, Origin.SERVER);
    return boats.at(-1);
  }

  Boat tern() {
    return stored("{'id':7,'name':'Tern','len':9}");
  }

  void push(String record) {
    feed.put(Wire.json(record), Origin.SERVER);
  }

  /** Writes the names of the chosen events into {@link #heard}. */
  void hear(Emitter source, EventType<?>... types) {
    for (EventType<?> type : types) {
      source.on(type, payload -> heard.add(type.name()));
    }
  }

  void assertHeard(String... events) {
    assertEquals(List.of(events), heard);
  }

  void assertSent(String... requests) {
    assertEquals(List.of(requests), wire.sent());
  }

  void assertLastSent(String request) {
    assertEquals(request, wire.sent().get(wire.requests.size() - 1));
  }

  void assertNames(String... names) {
    List<String> actual = new ArrayList<>();
    boats.forEach(boat -> actual.add(boat.name.get()));
    assertEquals(List.of(names), actual);
  }

  static void assertSucceeded(Async<?> result) {
    assertFalse(result.isPending());
    assertNull(result.failure());
  }

  /** The REST adapter, with a feed that the test pushes into. */
  private final class Watched extends ForwardingAdapter {
    Watched() {
      super(rest);
    }

    @Override
    public <T> Async<T> inTurn(Supplier<Async<T>> step) {
      return rest.inTurn(step);
    }

    @Override
    public <T> Async<T> afterWrites(Supplier<Async<T>> step) {
      return rest.afterWrites(step);
    }

    @Override
    public Subscription watch(Feed given) {
      feed = given;
      return Subscription.of(() -> {});
    }
  }
}
