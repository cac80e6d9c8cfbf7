package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.After;
import org.junit.Before;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.Feed;
import vertebra.model.Origin;
import vertebra.model.internal.Ids;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.state.Failures;
import vertebra.state.ManualClock;
import vertebra.sync.Http;
import vertebra.sync.MemoryStorage;
import vertebra.sync.NetworkException;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;
import vertebra.sync.StorageAdapter;

/** One browser, whose tabs have contacts and groups in one outbox, and the server behind it. */
public abstract class OfflineStory {
  final ManualClock clock = new ManualClock();
  final ModelServer server = new ModelServer();
  final MemoryStorage disk = new MemoryStorage();
  final List<Throwable> reported = new ArrayList<>();

  /** Every request that left a tab while the network was up. */
  final List<Request> requests = new ArrayList<>();

  /** Stands between the tabs and the server. */
  Http network = this::direct;

  boolean hasWebLocks = true;
  UnaryOperator<StorageAdapter> storage = plain -> plain;

  UnaryOperator<RestAdapter> options = plain -> plain;

  /** The views of the tabs, if the storage spreads late; otherwise null. */
  List<LateView> lateViews;

  private final Owner scope = new Owner();
  private final TabLocks locks = new TabLocks();
  private final List<Tab> tabs = new ArrayList<>();
  private boolean online = true;

  @Before
  public void install() {
    scope.own(clock.install());
    scope.own(Failures.onUnhandled(reported::add));
  }

  @After
  public void expectNoOtherFailure() {
    clock.advance(0);
    scope.close();
    assertEquals(List.of(), reported);
  }

  Async<Response> direct(Request request) {
    return Async.succeeded(server.handle(request));
  }

  /** Opens a tab and fetches its collections. */
  Tab open() {
    Tab tab = openBlank();
    tab.groups.fetch().onFailure(offline -> {});
    tab.contacts.fetch().onFailure(offline -> {});
    settle();
    return tab;
  }

  Tab openBlank() {
    Tab tab = scope.own(new Tab());
    tabs.add(tab);
    return tab;
  }

  Tab reload(Tab tab) {
    tab.crash();
    return open();
  }

  void setOnline(boolean up) {
    online = up;
    tabs.forEach(tab -> tab.changed.run());
    settle();
  }

  /** Runs all that is due now. */
  void settle() {
    clock.advance(0);
  }

  /** Answers the next request that has this method with {@code response}, not asking the server. */
  void answerNext(String method, Response response) {
    interceptNext(method, request -> Async.succeeded(response));
  }

  /**
   * Lets the server carry out the next such request, and holds its reply until the result is run.
   */
  Runnable holdNextReply(String method) {
    Deferred<Response> late = new Deferred<>();
    Response[] reply = new Response[1];
    interceptNext(
        method,
        request -> {
          reply[0] = server.handle(request);
          return late;
        });
    return () -> {
      late.succeed(reply[0]);
      settle();
    };
  }

  void loseNextReply(String method) {
    interceptNext(
        method,
        request -> direct(request).then(lost -> Async.failed(new NetworkException(request))));
  }

  void interceptNext(String method, Http instead) {
    Http usual = network;
    boolean[] used = {false};
    network =
        request -> {
          if (used[0] || !request.method().equals(method)) {
            return usual.send(request);
          }
          used[0] = true;
          return instead.send(request);
        };
  }

  List<Request> writes() {
    List<Request> writes = new ArrayList<>(requests);
    writes.removeIf(request -> request.method().equals("GET"));
    return writes;
  }

  Set<String> keysSent() {
    Set<String> keys = new HashSet<>();
    writes().forEach(request -> keys.add(request.header("Idempotency-Key")));
    return keys;
  }

  static Response json(int status, String body) {
    return Response.of(status, body.replace('\'', '"'));
  }

  static Response page(int status) {
    return Response.of(status, "<!doctype html><h1>Hello</h1>")
        .withHeader("Content-Type", "text/html");
  }

  String writeLog() {
    List<String> lines = new ArrayList<>();
    writes().forEach(request -> lines.add(request.toString()));
    return String.join(", ", lines);
  }

  String stored(String id, String field) {
    return Ids.text(server.table("contacts").get(id).get(field));
  }

  List<String> keys(String prefix) {
    List<String> keys = new ArrayList<>();
    disk.named("app").store().list(prefix).value().forEach(entry -> keys.add(entry.key()));
    return keys;
  }

  Throwable takeReported() {
    assertEquals(reported.toString(), 1, reported.size());
    return reported.remove(0);
  }

  static String names(Iterable<Item> items) {
    List<String> names = new ArrayList<>();
    items.forEach(item -> names.add(item.name.get()));
    return String.join(" ", names);
  }

  Async<Void> save(Attribute<String> attribute, String value) {
    attribute.set(value);
    Async<Void> saved = attribute.model().save();
    settle();
    return saved;
  }

  Item create(Collection<Item> collection, Item item) {
    collection.create(item);
    settle();
    return item;
  }

  final class Tab extends Owner implements Environment {
    final LateView view =
        lateViews == null ? null : new LateView(disk.named("app").store(), lateViews, () -> {});
    final CountingStore store = new CountingStore(view == null ? disk.named("app").store() : view);
    final Outbox outbox;
    final OfflineAdapter adapter;
    final Collection<Item> groups;
    final Collection<Item> contacts;

    /** Where the server's pushes for contacts come in. */
    Feed pushes;

    Async<Void> readyToList = Async.succeeded(null);

    private Runnable changed = () -> {};

    Tab() {
      RestAdapter rest = options.apply(RestAdapter.over(this::send));
      outbox = own(Outbox.over(storage.apply(StorageAdapter.over(store)), this));
      outbox.refused();
      outbox.conflicts();
      adapter =
          outbox.adapter(
              "contacts",
              new ForwardingAdapter(rest.at("/contacts")) {
                @Override
                public Async<Void> whenReadyToList() {
                  return readyToList;
                }

                @Override
                public Subscription watch(Feed feed) {
                  pushes = feed;
                  return super.watch(feed);
                }
              });
      groups = own(new Collection<>(Item::new, outbox.adapter("groups", rest.at("/groups"))));
      contacts = own(new Collection<>(Item::new, adapter));
    }

    /** Ends the tab with no chance to tidy up. */
    void crash() {
      store.stepsLeft = 0;
      close();
    }

    void comeIntoView() {
      changed.run();
      settle();
    }

    void push(Json record) {
      pushes.put(record, Origin.SERVER);
      settle();
    }

    @Override
    public Subscription lock(String name, Runnable granted) {
      return hasWebLocks ? own(locks.request(name, granted)) : null;
    }

    @Override
    public boolean isOnline() {
      return online;
    }

    @Override
    public Subscription onChange(Runnable listener) {
      changed = listener;
      return Subscription.of(() -> changed = () -> {});
    }

    private Async<Response> send(Request request) {
      if (!online) {
        return Async.failed(new NetworkException(request));
      }
      requests.add(request);
      return network.send(request);
    }
  }
}
