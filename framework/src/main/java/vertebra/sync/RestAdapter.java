package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import vertebra.json.Json;
import vertebra.model.Adapter;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.state.Deferred;
import vertebra.state.internal.Line;
import vertebra.sync.internal.IdempotencyKeys;
import vertebra.sync.internal.Urls;

/**
 * Keeps records on a REST server. Immutable: each option returns a variant, so an application sets
 * what is common once, and derives the adapter for each type or single call from that.
 *
 * <pre>{@code
 * RestAdapter api = Rest.defaults().withHost("/api").withBearer(token::get);
 * var boats = new Collection<>(Boat::new, api.at("boats"));
 * }</pre>
 *
 * <p>An adapter and all its variants share one queue. Writes go out one at a time in the order of
 * the calls; reads wait for earlier writes and hold nothing up. Failures are {@link
 * SyncException}s. Nothing is sent again unasked.
 */
public final class RestAdapter implements Adapter {
  private static final int DEFAULT_TIMEOUT = 30_000;

  private final Line line;
  private final BatchEndpoint batches = new BatchEndpoint();
  private Http http;
  private Endpoint endpoint = new Endpoint("", "", null, false, false);
  private Dialect dialect = new Dialect();
  private Replies replies = new Replies();
  private UnaryOperator<Request> hooks = request -> request;
  private int timeout = DEFAULT_TIMEOUT;
  private BiPredicate<Request, Response> needsSignIn = (request, response) -> false;
  private boolean parallel;
  private boolean serialReads;

  private RestAdapter(Http http, Line line) {
    this.http = http;
    this.line = line;
  }

  /** An adapter with a queue of its own and no URL yet. In a browser, start from {@code Rest}. */
  public static RestAdapter over(Http transport) {
    return new RestAdapter(transport, new Line());
  }

  /** Keeps the collection at {@code url}, and each record beneath it. A trailing slash is kept. */
  public RestAdapter at(String url) {
    return at(() -> url);
  }

  /** Like {@link #at(String)}, asking for the URL each time that a request is sent. */
  public RestAdapter at(Supplier<String> url) {
    return vary(copy -> copy.endpoint = endpoint.withBase(url, false));
  }

  /** Sends every request to {@code url} as it is, with no host, scope or id. */
  public RestAdapter atExactly(String url) {
    return vary(copy -> copy.endpoint = endpoint.withBase(() -> url, true));
  }

  /** Puts an origin or prefix ahead of each URL that has no host and does not begin "../". */
  public RestAdapter withHost(String host) {
    return vary(copy -> copy.endpoint = endpoint.withHost(host.trim()));
  }

  /** Puts {@code path} between the host and the URL, in place of any earlier scope. */
  public RestAdapter withScope(String path) {
    return vary(copy -> copy.endpoint = endpoint.withScope(path.trim()));
  }

  /** Scopes by a parent record, as in {@code /fleets/3}. The id is encoded. */
  public RestAdapter withScope(String path, String id) {
    return withScope(Endpoint.append(path.trim(), id));
  }

  /** Sends through {@code transport}, keeping the queue. */
  public RestAdapter withTransport(Http transport) {
    return vary(copy -> copy.http = transport);
  }

  /** Wraps the transport, as to log, or to renew a token and send again. */
  public RestAdapter intercepting(UnaryOperator<Http> wrap) {
    return withTransport(wrap.apply(http));
  }

  /** Adds a header to each request, or with a null value removes it. */
  public RestAdapter withHeader(String name, String value) {
    Headers.requireValue(name, value);
    return withCurrentHeader(name, () -> value);
  }

  /** Like {@link #withHeader}, asking for the value each time that a request is sent. */
  public RestAdapter withCurrentHeader(String name, Supplier<String> value) {
    Headers.requireToken(name, "a header's name");
    return beforeSend(request -> request.withHeader(name, value.get()));
  }

  /** Sends the current token in {@code Authorization}, unless it is null. */
  public RestAdapter withBearer(Supplier<String> token) {
    return withCurrentHeader(
        "Authorization",
        () -> {
          String current = token.get();
          return current == null ? null : "Bearer " + current.trim();
        });
  }

  /** Sends cookies to another origin too. They always go to the page's own. */
  public RestAdapter withCredentials() {
    return beforeSend(Request::withCredentials);
  }

  /** Lets {@code hook} change each request, after earlier hooks, or cancel it by returning null. */
  public RestAdapter beforeSend(UnaryOperator<Request> hook) {
    return vary(
        copy ->
            copy.hooks =
                request -> {
                  Request earlier = hooks.apply(request);
                  return earlier == null ? null : hook.apply(earlier);
                });
  }

  /** Aborts a request that takes longer than this once sent. The default is 30,000; 0 is none. */
  public RestAdapter withTimeout(int millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("A time-out cannot be " + millis + " ms. Use 0 for none.");
    }
    return vary(copy -> copy.timeout = millis);
  }

  /** Sends one kind of write by another verb. The body stays the same. */
  public RestAdapter withMethod(Write.Kind kind, String verb) {
    return vary(copy -> copy.dialect.setMethod(kind, Headers.requireToken(verb, "an HTTP method")));
  }

  /** Sends reads by another verb than GET. Their parameters stay in the query string. */
  public RestAdapter withReadMethod(String verb) {
    return vary(copy -> copy.dialect.read = Headers.requireToken(verb, "an HTTP method"));
  }

  /** Sends PUT, PATCH and DELETE as POST, with the true verb in X-HTTP-Method-Override. */
  public RestAdapter emulatingHttp(boolean on) {
    return vary(copy -> copy.dialect.emulatesHttp = on);
  }

  /** Sends each body as a form, with the JSON in the field {@code model}. */
  public RestAdapter emulatingJson(boolean on) {
    return vary(copy -> copy.dialect.emulatesJson = on);
  }

  /** Says where the server wraps its records. */
  public RestAdapter withEnvelope(Envelope wrapping) {
    return vary(copy -> copy.replies.envelope = wrapping);
  }

  /** Says how the server pages its lists. */
  public RestAdapter withPaging(Paging scheme) {
    return vary(copy -> copy.replies.paging = scheme);
  }

  /** Names the field that holds a record's ETag, quoted or not, so that lists tell versions too. */
  public RestAdapter versionedBy(String field) {
    return vary(copy -> copy.replies.versionField = field);
  }

  /** Gives a HAL record that has no {@code id} the last segment of its {@code _links.self}. */
  public RestAdapter withIdsFromLinks() {
    return vary(copy -> copy.replies.linkedId = "id");
  }

  /**
   * Takes an answer that meets {@code test} to mean "sign in again", as a 403 for a stale CSRF
   * token does. The request fails with {@link SignInException}, and an outbox keeps its write and
   * pauses. Earlier tests go on applying.
   */
  public RestAdapter needingSignInWhen(BiPredicate<Request, Response> test) {
    return vary(copy -> copy.needsSignIn = needsSignIn.or(test));
  }

  /**
   * Suits Spring MVC: a list is an array, a {@code Page}, a {@code PagedModel} or a {@code Slice},
   * and writes carry Spring Security's CSRF token.
   */
  public RestAdapter forSpring() {
    return Presets.spring(this, replies.envelope);
  }

  /** Suits Spring Data REST: HAL lists, pages and ids, and Spring Security's CSRF token. */
  public RestAdapter forSpringDataRest() {
    return Presets.springDataRest(this, replies.envelope);
  }

  /**
   * Suits Django REST framework: trailing slashes, lists with any of its paginations or none, the
   * CSRF cookie, and the 403 of an ended session.
   */
  public RestAdapter forDjango() {
    return Presets.django(
        vary(copy -> copy.endpoint = endpoint.withTrailingSlash()), replies.envelope);
  }

  /** Suits Rails: the CSRF token from the page's meta tag, and the 422 that a stale one gets. */
  public RestAdapter forRails() {
    return Presets.rails(this);
  }

  /** Bypasses the queue. One model's writes still go out in order. */
  public RestAdapter inParallel() {
    return vary(copy -> copy.parallel = true);
  }

  /** Gives every request a turn in the queue, so that a read holds up what follows it too. */
  public RestAdapter inSeries() {
    return vary(
        copy -> {
          copy.parallel = false;
          copy.serialReads = true;
        });
  }

  /** The collection's URL followed by {@code segments}, such as an id, each encoded. */
  public String url(String... segments) {
    String url = endpoint.url(null);
    for (String segment : segments) {
      url = Endpoint.append(url, segment);
    }
    return url;
  }

  /**
   * {@code request} with this adapter's headers and hooks applied, as for an upload. Throws {@link
   * CancelledException} if a hook cancels it.
   */
  public Request prepare(Request request) {
    Request asking = request;
    if (asking.header("Accept") == null) {
      asking = asking.withHeader("Accept", "application/json");
    }
    // Servers written for jQuery look for this. To another origin it would cost a preflight.
    if (Urls.origin(request.url()).isEmpty()) {
      asking = asking.withHeader("X-Requested-With", "XMLHttpRequest");
    }
    Request prepared = hooks.apply(asking);
    if (prepared == null) {
      throw new CancelledException();
    }
    return prepared;
  }

  /** Sends a request of your own, in its turn. A status outside 200 to 299 is a failure. */
  public Async<Response> send(Request request) {
    Supplier<Async<Response>> step = () -> exchange(() -> request, (sent, response) -> response);
    return "GET".equals(request.method()) ? afterWrites(step) : inTurn(step);
  }

  /** Reads {@code reply} as the first page of a list, as when it came inlined in the HTML. */
  public Page firstPage(Json reply) {
    return replies.page(null, reply, Response.of(200, null));
  }

  @Override
  public Async<Page> list(Query query) {
    return Async.succeeded(query)
        .map(this::request)
        .then(
            list -> new CatchUp(this::exchange, replies, list, query.page()).since(query.since()));
  }

  @Override
  public Async<Reply> read(String id) {
    return exchange(
        () -> dialect.request(dialect.read, endpoint.url(id), null),
        (sent, response) -> replies.toRead(response));
  }

  @Override
  public Async<Reply> write(Write write) {
    return exchange(
        () -> request(write), (sent, response) -> replies.toWrite(write, sent, response));
  }

  /** The limit that the server has last advertised with {@code Vertebra-Batch}, or else 1. */
  @Override
  public int batchLimit() {
    return batches.limit();
  }

  @Override
  public Async<List<Async<Reply>>> writeAll(List<Write> writes) {
    return batchLimit() == 1
        ? Adapter.super.writeAll(writes)
        : Async.succeeded(writes).then(this::sendBatch);
  }

  @Override
  public <T> Async<T> inTurn(Supplier<Async<T>> step) {
    if (parallel) {
      return step.get();
    }
    Deferred<Void> over = new Deferred<>();
    return line.join(over).then(now -> step.get()).onDone(() -> over.succeed(null));
  }

  @Override
  public <T> Async<T> afterWrites(Supplier<Async<T>> step) {
    return parallel || serialReads
        ? inTurn(step)
        : line.join(Async.succeeded(null)).then(now -> step.get());
  }

  private Async<List<Async<Reply>>> sendBatch(List<Write> writes) {
    List<Request> requests = new ArrayList<>();
    writes.forEach(write -> requests.add(prepare(request(write))));
    List<Json> packed = batches.pack(prepare(batches.emptyRequest()), requests);
    if (packed.isEmpty()) {
      batches.giveUp();
      return Adapter.super.writeAll(writes);
    }
    String body = Json.object().put("writes", Json.array(packed)).build().toString();
    return exchange(
            () -> batches.emptyRequest().withBody("application/json", body),
            (sent, response) -> BatchEndpoint.unpack(response.json(), packed.size()))
        .onFailure(batches::giveUpAfter)
        .map(
            answers -> {
              List<Async<Reply>> outcomes = new ArrayList<>();
              for (Response answer : answers) {
                Write write = writes.get(outcomes.size());
                outcomes.add(
                    Exchange.run(
                        unsent -> Async.succeeded(answer),
                        requests.get(outcomes.size()),
                        0,
                        needsSignIn,
                        (sent, response) -> replies.toWrite(write, sent, response)));
              }
              return outcomes;
            });
  }

  private Request request(Query query) {
    String[] url = {endpoint.url(null)};
    query.forEach(
        (name, value) ->
            url[0] = value == null ? url[0] : Endpoint.withParameter(url[0], name, value));
    return dialect.request(dialect.read, replies.paging.url(url[0], query.page()), null);
  }

  private Request request(Write write) {
    boolean creates = write.kind() == Write.Kind.CREATE;
    if (!creates && write.id() == null) {
      throw new IllegalArgumentException("Only a create may lack an id.");
    }
    Json body = write.body() == null ? null : replies.envelope.wrap(write.body());
    String id = creates ? null : write.id();
    // A server may have bound the key to the URL that it first came with.
    boolean begun = IdempotencyKeys.isFromFirstRelease(write.idempotencyKey());
    return dialect
        .request(
            dialect.method(write.kind()),
            begun ? endpoint.firstReleaseUrl(id) : endpoint.url(id),
            body)
        .withHeader("Idempotency-Key", write.idempotencyKey())
        .withHeader("If-Match", write.version());
  }

  /** What making the request throws becomes the failure of the result. */
  private <T> Async<T> exchange(Supplier<Request> request, BiFunction<Request, Response, T> read) {
    return Async.succeeded(request)
        .then(
            make ->
                Exchange.run(
                    http,
                    prepare(make.get()),
                    timeout,
                    needsSignIn,
                    (sent, response) -> {
                      batches.hear(sent, response);
                      return read.apply(sent, response);
                    }));
  }

  private RestAdapter vary(Consumer<RestAdapter> change) {
    RestAdapter copy = new RestAdapter(http, line);
    copy.endpoint = endpoint;
    copy.dialect = dialect.copy();
    copy.replies = replies.copy();
    copy.hooks = hooks;
    copy.timeout = timeout;
    copy.needsSignIn = needsSignIn;
    copy.parallel = parallel;
    copy.serialReads = serialReads;
    change.accept(copy);
    return copy;
  }
}
