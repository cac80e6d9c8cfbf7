package vertebra.it.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static vertebra.it.server.Visitor.json;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.vertebra.testing.Wait;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import models.Group;
import org.junit.After;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import team.Boat;
import vertebra.json.Json;
import vertebra.server.Access;
import vertebra.server.Answer;
import vertebra.server.Backend;
import vertebra.server.Call;
import vertebra.server.Caller;
import vertebra.server.Change;
import vertebra.server.Database;
import vertebra.server.LiveClient;
import vertebra.server.Resource;
import vertebra.server.Topic;
import vertebra.server.Versions;

/**
 * vertebra-server with no web framework, on each database. Two backends stand for two instances.
 */
@RunWith(Parameterized.class)
public class BackendIT {
  private static final Call GET = Call.of("GET", "/api/groups");
  private static final Caller ADA = Caller.named("ada");

  private final String product;
  private final HikariDataSource pool;
  private final Database database;
  private final List<Backend> started = new CopyOnWriteArrayList<>();

  public BackendIT(String product) {
    this.product = product;
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(
        switch (product) {
          case "PostgreSQL" -> Postgres.newDatabase();
          case "H2" -> "jdbc:h2:file:" + Scratch.folder() + "/test;DB_CLOSE_ON_EXIT=FALSE";
          default -> "jdbc:sqlite::memory:";
        });
    config.setMaximumPoolSize(product.equals("SQLite") ? 1 : 8);
    config.setMinimumIdle(1);
    pool = new HikariDataSource(config);
    database = Database.over(pool);
  }

  @Parameterized.Parameters(name = "{0}")
  public static List<String> products() {
    return List.of("PostgreSQL", "H2", "SQLite");
  }

  @After
  public void stop() {
    started.forEach(Backend::close);
    pool.close();
  }

  @Test
  public void aTransactionThatCommitsLateIsNotSkipped() {
    assumeTrue("The others have one writer at a time", product.equals("PostgreSQL"));
    Backend backend = start(options -> options);
    Reader reader = new Reader(backend, "events", Caller.anonymous());
    // A change whose row is written, and has the lower id, while its commit is still to come.
    CompletableFuture<Void> written = new CompletableFuture<>();
    CompletableFuture<Void> mayCommit = new CompletableFuture<>();
    var slow =
        Threads.start(
            () ->
                database.transaction(
                    () -> {
                      database.transaction(() -> publish(backend, 1));
                      database.update(
                          "INSERT INTO vertebra_changes (topic, kind, record_id, record)"
                              + " VALUES ('events', 'create', '0', '{\"id\":0}')");
                      written.complete(null);
                      return mayCommit.join();
                    }));
    written.join();

    database.transaction(() -> publish(backend, 2));
    assertEquals(List.of("2"), ids(reader.read()));
    mayCommit.complete(null);
    slow.join();

    assertEquals(List.of("0", "1"), ids(reader.read()));
  }

  @Test
  public void readersOnTwoInstancesSeeEveryChangeOnceAndInOneOrder() {
    Backend one = start(options -> options);
    Backend two = start(options -> options.pollEvery(Duration.ofMillis(20)));
    String counter = create(one, "0").headers().get("Location");
    List<Reader> readers =
        List.of(
            new Reader(one, "groups", Caller.anonymous()),
            new Reader(two, "groups", Caller.anonymous()));
    Heard heard = new Heard();
    two.follow(Caller.anonymous(), null, heard);
    Wait.until("it is ready", () -> !heard.messages.isEmpty());
    int each = 50;

    var reading =
        readers.stream().map(reader -> Threads.start(() -> reader.readAll(4 * each * 2))).toList();
    Threads.atOnce(
        4,
        writer ->
            IntStream.range(0, each)
                .mapToObj(
                    i -> {
                      create(one, "Other");
                      return one.answer(Call.of("PATCH", counter).withBody(json("{}")));
                    })
                .toList());

    List<Json> changes = reading.get(0).join();
    assertEquals(changes, reading.get(1).join());
    Map<Json, Double> versions = new HashMap<>(Map.of(Json.of(1), 1.0));
    for (Json change : changes) {
      double expected = versions.merge(change.get("id"), 1.0, Double::sum);
      assertEquals(Json.of(expected), change.get("record").get("version"));
    }
    Wait.until("it has heard all", () -> heard.records().size() >= changes.size());
    assertEquals(changes.stream().map(change -> change.get("record")).toList(), heard.records());
  }

  @Test
  public void aRepeatOnAnotherInstanceWaitsForTheFirstAndRunsNothing() {
    assumeTrue("The others have one writer at a time", product.equals("PostgreSQL"));
    Backend one = start(options -> options);
    Backend two = start(options -> options);
    AtomicInteger runs = new AtomicInteger();
    CompletableFuture<Void> mayEnd = new CompletableFuture<>();
    var first =
        Threads.start(
            () ->
                one.once(
                    keyed("k"),
                    () -> {
                      Answer answer = Answer.of(200, Json.of(runs.incrementAndGet()));
                      mayEnd.join();
                      return answer;
                    }));
    Wait.until("the first is running", () -> runs.get() == 1);
    var repeat =
        Threads.start(
            () -> two.once(keyed("k"), () -> Answer.of(200, Json.of(runs.incrementAndGet()))));
    String waiting = "SELECT 1 FROM pg_locks WHERE NOT granted";
    Wait.until("the repeat waits", () -> !database.query(row -> true, waiting).isEmpty());

    mayEnd.complete(null);

    assertEquals(Json.of(1), first.join().json());
    assertEquals(Json.of(1), repeat.join().json());
    assertEquals(Json.of(1), two.once(keyed("k"), () -> Answer.of(500)).json());
    assertEquals(1, runs.get());
  }

  @Test
  public void aRefusalUndoesNoWriteThatRacedWithIt() {
    Backend backend = start(options -> options);
    String address = create(backend, "Raced").headers().get("Location");
    Supplier<String> tag = () -> backend.answer(Call.of("GET", address)).headers().get("ETag");
    Call edit = Call.of("PATCH", address).withBody(json("{}"));

    List<Long> applied =
        Threads.atOnce(
            4,
            writer ->
                Stream.generate(
                        () -> backend.answer(edit.withHeaders(Map.of("If-Match", tag.get()))))
                    .limit(300)
                    .filter(answer -> answer.status() == 200)
                    .count());

    assertEquals(Versions.tag(1 + applied.stream().mapToLong(each -> each).sum()), tag.get());
  }

  @Test
  public void keysAndChangesLastAsLongAsStatedAndThenGo() {
    Backend today = start(options -> options);
    Reader early = new Reader(today, "groups", Caller.anonymous());
    Call create = keyed("k").withBody(json("{'name':'A'}"));
    today.answer(create);
    Reader late = new Reader(today, "groups", Caller.anonymous());

    daysLater(29).expire();
    assertEquals(200, early.ask().status());
    daysLater(31).expire();
    assertEquals(410, early.ask().status());
    assertEquals("A cursor that has missed nothing stays good", List.of(), late.read());

    daysLater(89).expire();
    assertEquals(Json.of(1), today.answer(create).json().get("id"));
    daysLater(91).expire();
    assertEquals(Json.of(2), today.answer(create).json().get("id"));
  }

  @Test
  public void aCursorFromAfterARestoredBackupIsGone() {
    Backend backend = start(options -> options);
    new Reader(backend, "groups", Caller.anonymous());
    create(backend, "Lost");
    Reader reader = new Reader(backend, "groups", Caller.anonymous());

    database.update("DELETE FROM vertebra_changes");
    database.update("DELETE FROM vertebra_rounds WHERE round > 1");
    create(backend, "In its place");
    new Reader(backend, "groups", Caller.anonymous());

    assertEquals(410, reader.ask().status());
  }

  @Test
  public void manyChangesComeInPagesAndASlowListenerHoldsUpNoOther() {
    Backend backend = start(options -> options);
    Reader reader = new Reader(backend, "events", Caller.anonymous());
    Heard quick = new Heard();
    Heard slow = new Heard();
    slow.mayGoOn = new CompletableFuture<>();
    backend.follow(Caller.anonymous(), null, quick);
    backend.follow(Caller.anonymous(), null, slow);
    Wait.until("both are ready", () -> quick.messages.size() + slow.messages.size() == 2);

    database.transaction(
        () -> IntStream.range(0, 2001).mapToObj(i -> publish(backend, i)).toList());

    assertTrue(reader.ask().json().get("more").asBoolean());
    List<String> all = IntStream.range(0, 2001).mapToObj(String::valueOf).toList();
    assertEquals(all, ids(reader.readAll(2001)));
    Wait.until("the quick one has all", () -> ids(quick.records()).equals(all));
    assertEquals(List.of(), slow.records());
    slow.mayGoOn.complete(null);
    Wait.until("the slow one has all", () -> ids(slow.records()).equals(all));
  }

  @Test
  public void onlyWhatIsCommittedIsLogged() {
    Backend backend = start(options -> options);
    Reader reader = new Reader(backend, "events", Caller.anonymous());
    Runnable undone =
        () ->
            assertThrows(
                IllegalArgumentException.class,
                () ->
                    database.transaction(
                        () -> {
                          publish(backend, 0);
                          backend.publish(Change.created("undeclared", json("{'id':0}")));
                          return null;
                        }));

    undone.run();
    database.transaction(
        () -> {
          undone.run();
          return publish(backend, 1);
        });

    assertThrows(IllegalStateException.class, () -> publish(backend, 2));
    assertEquals(List.of("1"), ids(reader.read()));
  }

  @Test
  public void aWithdrawalReachesOneUserAndNewRolesNeedANewList() {
    Backend backend = start(options -> options);
    Reader ada = new Reader(backend, "events", ADA);
    Reader bob = new Reader(backend, "events", Caller.named("bob"));

    database.transaction(
        () -> {
          backend.publish(Change.withdrawn("events", json("{'id':'a/b'}"), "ada"));
          return null;
        });

    assertEquals(List.of(json("{'id':'a/b','deleted':true}")), ada.read());
    assertEquals(List.of(), bob.read());
    Call promoted = Call.of("GET", ada.url).withCaller(ADA.withRoles(List.of("admin")));
    assertEquals(410, backend.changes("events", promoted).status());
  }

  @Test
  public void rulesDecideWhoReadsAndWritesAResource() {
    Access editors = (caller, record) -> caller.hasRole("editor");
    Resource boats =
        Resource.of("boats", Boat::new)
            .readableBy(Access.namedIn("name").or(editors))
            .writableBy(editors);
    Backend backend = start(options -> options.add(boats).limitPages(2));
    Caller editor = Caller.named("eve").withRoles(List.of("editor"));
    Call create = Call.of("POST", "/api/boats").withCaller(editor);
    for (String name : List.of("ada", "bob", "ada", "bob", "ada")) {
      backend.answer(create.withBody(json("{'name':'" + name + "'}")));
    }
    Reader reader = new Reader(backend, "boats", ADA);

    Answer first = backend.answer(Call.of("GET", "/api/boats").withCaller(ADA));
    String next = first.headers().get("Link").replaceAll("<(.*)>.*", "$1");
    Answer second = backend.answer(Call.of("GET", next).withCaller(ADA));
    Call rename = Call.of("PATCH", "/api/boats/1").withBody(json("{'name':'bob'}"));

    assertEquals(List.of("1", "3"), ids(first.json().elements()));
    assertEquals(List.of("5"), ids(second.json().elements()));
    assertNull(second.headers().get("Link"));
    assertEquals(403, backend.answer(rename.withCaller(ADA)).status());
    assertEquals(
        403, backend.answer(create.withCaller(ADA).withBody(json("{'name':'a'}"))).status());
    assertEquals(200, backend.answer(rename.withCaller(editor)).status());
    assertEquals(List.of(json("{'id':1,'deleted':true}")), reader.read());
  }

  @Test
  public void instancesThatStartTogetherShareOneSchema() {
    assumeTrue("The others serve one process", product.equals("PostgreSQL"));

    Threads.atOnce(4, i -> start(options -> options));

    assertEquals(
        List.of(1), database.query(row -> row.getInt(1), "SELECT version FROM vertebra_schema"));
  }

  @Test
  public void tablesThatDoNotFitAreExplained() {
    assertRefusesToStart("schema-1-", options -> options.migrate(false));
    start(options -> options);
    start(options -> options.migrate(false));
    assertRefusesToStart(
        "CREATE TABLE \"boats\"",
        options -> options.add(Resource.of("boats", Boat::new)).migrate(false));

    database.update("CREATE TABLE boats (hull INTEGER)");
    assertRefusesToStart("another name", options -> options.add(Resource.of("boats", Boat::new)));

    database.update("INSERT INTO vertebra_schema VALUES (2)");
    assertRefusesToStart("newer release", options -> options);
  }

  private void assertRefusesToStart(String reason, UnaryOperator<Backend.Builder> options) {
    String message = assertThrows(IllegalStateException.class, () -> start(options)).getMessage();
    assertTrue(message, message.contains(reason));
  }

  private Backend start(UnaryOperator<Backend.Builder> options) {
    Backend.Builder builder =
        Backend.builder(database)
            .add(Resource.of("groups", Group::new))
            .add(Topic.of("events", "/api/events", Access.everyone()));
    Backend backend = options.apply(builder).start();
    started.add(backend);
    return backend;
  }

  private Backend daysLater(int days) {
    return start(options -> options.clock(Clock.offset(Clock.systemUTC(), Duration.ofDays(days))));
  }

  private static Call keyed(String key) {
    return Call.of("POST", "/api/groups").withHeaders(Map.of("Idempotency-Key", key));
  }

  private static Answer create(Backend backend, String name) {
    Answer answer =
        backend.answer(keyed(Visitor.newKey()).withBody(json("{'name':'" + name + "'}")));
    assertEquals(201, answer.status());
    return answer;
  }

  private static int publish(Backend backend, int id) {
    backend.publish(Change.created("events", Json.object().put("id", id).build()));
    return id;
  }

  private static List<String> ids(List<Json> records) {
    return records.stream().map(record -> record.get("id").toString()).toList();
  }

  /** A client that has listed a topic, and asks for its changes from then on. */
  private static final class Reader {
    private final Backend backend;
    private final String topic;
    private final Caller caller;
    private String url;

    Reader(Backend backend, String topic, Caller caller) {
      this.backend = backend;
      this.topic = topic;
      this.caller = caller;
      url = backend.changesUrl(topic, GET.withCaller(caller));
    }

    Answer ask() {
      return backend.changes(topic, Call.of("GET", url).withCaller(caller));
    }

    List<Json> read() {
      Json page = ask().json();
      url = page.get("next").asString();
      return page.get("changes").elements();
    }

    List<Json> readAll(int count) {
      List<Json> all = new ArrayList<>();
      Wait.until(
          "there are " + count + " changes",
          Duration.ofMinutes(2),
          () -> {
            while (all.addAll(read())) {
              assertFalse("Too many", all.size() > count);
            }
            return all.size() == count;
          });
      return all;
    }
  }

  private static final class Heard implements LiveClient {
    final List<Json> messages = new CopyOnWriteArrayList<>();
    CompletableFuture<Void> mayGoOn = CompletableFuture.completedFuture(null);

    List<Json> records() {
      return messages.stream()
          .map(each -> each.get("record"))
          .filter(each -> each != null)
          .toList();
    }

    @Override
    public void send(String frame) {
      Json parsed = Json.parse(frame);
      messages.addAll(parsed.isArray() ? parsed.elements() : List.of(parsed));
      mayGoOn.join();
    }

    @Override
    public void disconnect() {}
  }
}
