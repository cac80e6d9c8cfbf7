package vertebra.server;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import java.util.function.Supplier;
import vertebra.event.Subscription;

/**
 * All that an offline-first client asks of a server, over one {@link Database}.
 *
 * <pre>{@code
 * Backend backend = Backend.builder(database).add(Resource.of("notes", Note::new)).start();
 * Answer answer = backend.answer(call);
 * }</pre>
 *
 * <p>For tables of your own, add a {@link Topic}, run each write in {@link #once}, and {@link
 * #publish} what it changed. Any number of threads may share a backend, and on PostgreSQL any
 * number of processes may share its database. A {@link Problem} becomes the answer; any other
 * exception rolls the write back and reaches the caller.
 */
public final class Backend implements AutoCloseable {
  /** The header of a list whose value is {@link #changesUrl}. */
  public static final String CHANGES_HEADER = "Vertebra-Changes";

  /** The header whose value is {@link #batchOffer}. */
  public static final String BATCH_HEADER = "Vertebra-Batch";

  static final System.Logger LOG = System.getLogger(Backend.class.getName());

  /** The write that this thread is in, until one of its changes has taken its key. */
  private static final ThreadLocal<Call> WRITING = new ThreadLocal<>();

  private final Database database;
  private final Clock clock;
  private final Duration keyLifetime;
  private final Duration changeLifetime;
  private final Statistics statistics = new Statistics();
  private final Map<String, Topic> topics = new LinkedHashMap<>();
  private final Keys keys;
  private final ChangeLog log;
  private final CatchUp catchUp;
  private final LiveFeed feed;
  private final Batches batches;
  private final Routes routes;
  private final ScheduledExecutorService sweeper =
      Executors.newSingleThreadScheduledExecutor(threads("vertebra-expiry"));

  private Backend(Builder options) {
    database = options.database;
    clock = options.clock;
    keyLifetime = options.keyLifetime;
    changeLifetime = options.changeLifetime;
    keys = new Keys(database, clock, statistics);
    log = new ChangeLog(database, clock);
    catchUp = new CatchUp(log, options.apiPath + "/changes");
    feed = new LiveFeed(log, topics, statistics);
    batches =
        new Batches(
            options.apiPath + "/batch",
            options.batchWrites,
            options.batchBytes,
            options.largestBody,
            statistics);
    options.topics.forEach(this::declare);
    Map<String, Records> resources = resourcesOf(options);
    routes = new Routes(this, resources.values(), options.largestPage);
    new Schema(database)
        .prepare(options.migrating, resources.values().stream().map(each -> each.table).toList());
  }

  /** Begins a backend that keeps its tables in {@code database}. */
  public static Builder builder(Database database) {
    return new Builder(database);
  }

  /** Answers a request to any {@link Resource}. Another address gets a 404. */
  public Answer answer(Call call) {
    return answering(() -> routes.answer(call));
  }

  /**
   * Runs {@code write} in a transaction, unless the call's {@code Idempotency-Key} has been seen,
   * and then gives the first answer again. An answer with a status from 400 rolls the write back.
   * It is stored too, unless it is a 401, 408, 425, 429 or 5xx, or has {@code Retry-After}.
   */
  public Answer once(Call call, Supplier<Answer> write) {
    WRITING.set(call);
    try {
      return answering(() -> keys.once(call, write));
    } finally {
      WRITING.remove();
    }
  }

  /**
   * Logs a change in this thread's transaction, so that it is heard of if and when that commits.
   */
  public void publish(Change change) {
    Topic topic = topics.get(change.topic);
    if (topic == null) {
      throw new IllegalArgumentException(
          "There is no topic \"%s\", only %s. Declare it as a Topic, which says who may see it."
              .formatted(change.topic, topics.keySet()));
    }
    if (!database.transactions.isActive()) {
      throw new IllegalStateException(
          "A change to \"%s\" was published outside a transaction, where a crash could lose it."
                  .formatted(change.topic)
              + " Publish it in the transaction that makes it.");
    }
    log.append(topic, change, takeKeyFor(topic));
    database.transactions.afterCommit(
        () -> {
          statistics.changes.increment();
          feed.noteCommit();
        });
  }

  /** A client takes the change that has its key for its own write, so only one change may. */
  private static String takeKeyFor(Topic topic) {
    Call call = WRITING.get();
    if (call == null || !topic.covers(call.path())) {
      return null;
    }
    WRITING.remove();
    return call.header("Idempotency-Key");
  }

  /**
   * Where the caller can ask for a topic's changes from now on. Call it before reading the list,
   * outside any transaction, and send it as {@link #CHANGES_HEADER}.
   */
  public String changesUrl(String topic, Call call) {
    return catchUp.urlFromNow(topic(topic), call);
  }

  /** Answers a GET of {@code /api/changes/<topic>}, to which {@link #changesUrl} leads. */
  public Answer changes(String topic, Call call) {
    return answering(() -> catchUp.answer(topic(topic), call))
        .withHeader("Cache-Control", "no-store");
  }

  /**
   * Sends {@code client} the changes that {@code caller} may see, until the result is closed.
   *
   * @param since the parameter of that name in the connection's address, or null
   */
  public Subscription follow(Caller caller, String since, LiveClient client) {
    return feed.follow(caller, since, client);
  }

  /** The value of {@link #BATCH_HEADER}, for each answer of a resource that can be batched. */
  public String batchOffer(Call call) {
    return batches.offer(call);
  }

  /**
   * Answers a POST to {@code /api/batch}. {@code handler} gets each write, and must treat it as one
   * that came alone: with the same checks of who may do what, and with {@link #once}.
   */
  public Answer batch(Call call, Function<Call, Answer> handler) {
    return answering(() -> batches.answer(call, handler));
  }

  /** The topics, those of the resources among them. */
  public List<Topic> topics() {
    return List.copyOf(topics.values());
  }

  /** Counts for metrics. */
  public Statistics statistics() {
    return statistics;
  }

  /** Throws unless the change log can be read, for a health check. */
  public void check() {
    log.head();
  }

  /** Deletes the keys and changes that are past their time. This happens by itself every hour. */
  public void expire() {
    keys.expire(clock.millis() - keyLifetime.toMillis());
    log.expire(clock.millis() - changeLifetime.toMillis());
  }

  /** Disconnects the live clients and ends the threads. The database stays open. */
  @Override
  public void close() {
    sweeper.shutdown();
    feed.close();
  }

  static Answer answering(Supplier<Answer> work) {
    try {
      return work.get();
    } catch (Problem problem) {
      return problem.toAnswer();
    }
  }

  static ThreadFactory threads(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  private Topic topic(String name) {
    if (!topics.containsKey(name)) {
      throw new Problem(404, "The API has no such address.");
    }
    return topics.get(name);
  }

  private Topic declare(Topic topic) {
    if (topics.putIfAbsent(topic.name(), topic) != null) {
      throw new IllegalArgumentException(
          "\"%s\" is declared twice. A resource is a topic already.".formatted(topic.name()));
    }
    return topic;
  }

  private Map<String, Records> resourcesOf(Builder options) {
    Map<String, Records> all = new LinkedHashMap<>();
    for (Resource each : options.resources) {
      Topic topic = declare(each.topicUnder(options.apiPath));
      Table table = new Table(database, each.name);
      all.put(each.name, new Records(each, topic, table, all, this::publish, clock));
    }
    for (Resource each : options.resources) {
      if (each.parent != null && !all.containsKey(each.parent.name())) {
        throw new IllegalArgumentException(
            "\"%s\" refers to \"%s\". Add that resource too."
                .formatted(each.name, each.parent.name()));
      }
    }
    return all;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It throws nothing, and ends with the executor.
  private Backend start(Duration pollInterval) {
    feed.start(pollInterval);
    long hour = Duration.ofHours(1).toMillis();
    long period = Math.min(hour, Math.min(keyLifetime.toMillis(), changeLifetime.toMillis()));
    // Soon after the start too, for a process that never lives an hour.
    sweeper.scheduleWithFixedDelay(this::sweep, Math.min(period, hour / 60), period, MILLISECONDS);
    return this;
  }

  private void sweep() {
    try {
      expire();
    } catch (RuntimeException e) {
      LOG.log(System.Logger.Level.WARNING, "Cannot expire old keys and changes for now.", e);
    }
  }

  /**
   * The settings of a {@link Backend}.
   *
   * <pre>{@code
   * Backend backend = Backend.builder(database).add(tasks).keepKeys(Duration.ofDays(365)).start();
   * }</pre>
   */
  public static final class Builder {
    private final Database database;
    private final List<Topic> topics = new ArrayList<>();
    private final List<Resource> resources = new ArrayList<>();
    private String apiPath = "/api";
    private Duration keyLifetime = Duration.ofDays(90);
    private Duration changeLifetime = Duration.ofDays(30);
    private Duration pollInterval = Duration.ofMillis(200);
    private int largestBody = 1_000_000;
    private int batchWrites = 200;
    private int batchBytes = 2_000_000;
    private long largestPage = 10_000;
    private boolean migrating = true;
    private Clock clock = Clock.systemUTC();

    private Builder(Database database) {
      this.database = database;
    }

    /** Adds a collection that your own code serves. */
    public Builder add(Topic topic) {
      topics.add(topic);
      return this;
    }

    /** Adds a collection that the backend serves. */
    public Builder add(Resource resource) {
      resources.add(resource);
      return this;
    }

    /** Where the resources, {@code batch} and {@code changes} lie. The default is {@code /api}. */
    public Builder apiPath(String path) {
      if (!path.matches("(/[\\w.~-]+)+")) {
        throw new IllegalArgumentException(
            "The API's path \"" + path + "\" must begin with a slash and not end with one.");
      }
      apiPath = path;
      return this;
    }

    /**
     * How long a repeat is known for one: longer than a device stays offline. 90 days by default.
     */
    public Builder keepKeys(Duration lifetime) {
      positive("The lifetime of keys", lifetime.toMillis());
      keyLifetime = lifetime;
      return this;
    }

    /** How long a client can stay away and catch up without listing again. 30 days by default. */
    public Builder keepChanges(Duration lifetime) {
      positive("The lifetime of changes", lifetime.toMillis());
      changeLifetime = lifetime;
      return this;
    }

    /** How often to look for other instances' changes, while anyone listens. 200 ms by default. */
    public Builder pollEvery(Duration interval) {
      positive("The interval between polls", interval.toMillis());
      pollInterval = interval;
      return this;
    }

    /** The most bytes in the body of one write in a batch. 1,000,000 by default. */
    public Builder limitBodies(int bytes) {
      positive("The limit of a body", bytes);
      largestBody = bytes;
      return this;
    }

    /** The most writes and bytes in one batch. 200 and 2,000,000 by default. */
    public Builder limitBatches(int writes, int bytes) {
      positive("Each limit of a batch", Math.min(writes, bytes));
      batchWrites = writes;
      batchBytes = bytes;
      return this;
    }

    /** The most records in one page of a resource, and the default size. 10,000 by default. */
    public Builder limitPages(long records) {
      positive("The limit of a page", records);
      largestPage = records;
      return this;
    }

    /** Whether to create and upgrade tables, as by default, or only to check them. */
    public Builder migrate(boolean allowed) {
      migrating = allowed;
      return this;
    }

    /** Replaces the clock that dates records, keys and changes, as in a test. */
    public Builder clock(Clock source) {
      clock = source;
      return this;
    }

    /** Prepares the tables, and starts the backend's threads. */
    public Backend start() {
      return new Backend(this).start(pollInterval);
    }

    private static void positive(String what, long value) {
      if (value <= 0) {
        throw new IllegalArgumentException(what + " must be more than zero.");
      }
    }
  }
}
