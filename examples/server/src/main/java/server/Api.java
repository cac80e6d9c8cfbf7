package server;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.List;
import models.Channel;
import models.Contact;
import models.Group;
import models.Message;
import vertebra.json.Json;
import vertebra.server.Answer;
import vertebra.server.Backend;
import vertebra.server.Call;
import vertebra.server.Database;
import vertebra.server.Resource;

/** The four kinds of record, in one SQLite file. */
final class Api {
  static final int LARGEST_JSON = 100_000;
  static final int LARGEST_BATCH = 2_000_000;

  final Database database;
  final Backend backend;
  private final FirstFormat firstFormat;

  Api(Path file) {
    database = Database.over(pool(file));
    // One transaction, so that a crash on the first start leaves no tables without their channels.
    backend = database.transaction(this::start);
    firstFormat = new FirstFormat(database);
  }

  Answer answer(Call call) {
    return firstFormat
        .replyTo(call)
        .map(reply -> reply.withHeader(Backend.BATCH_HEADER, backend.batchOffer(call)))
        .orElseGet(() -> backend.answer(call));
  }

  /** Each write is a savepoint in one transaction, so the batch waits for the disk only once. */
  Answer batch(Call call) {
    return database.transaction(() -> backend.batch(call, this::answer));
  }

  private Backend start() {
    boolean fresh = !FirstFormat.hasTable(database, "channels");
    Resource groups = Resource.of("groups", Group::new);
    Resource channels = Resource.of("channels", Channel::new);
    Backend started =
        Backend.builder(database)
            .add(groups)
            .add(Resource.of("contacts", Contact::onServer).referringTo(groups, "group_id"))
            .add(channels)
            .add(Resource.of("messages", Message::new).belongingTo(channels, "channel_id"))
            .limitBodies(LARGEST_JSON)
            .limitBatches(500, LARGEST_BATCH)
            .limitPages(Long.MAX_VALUE)
            .start();
    if (fresh) {
      firstChannels()
          .forEach(each -> started.answer(Call.of("POST", "/api/channels").withBody(each)));
    }
    return started;
  }

  private static HikariDataSource pool(Path file) {
    HikariConfig pool = new HikariConfig();
    pool.setJdbcUrl("jdbc:sqlite:" + file.toUri());
    pool.setMaximumPoolSize(1);
    pool.addDataSourceProperty("journal_mode", "WAL");
    // A client forgets a write once it is answered, so it must be on disk by then.
    pool.addDataSourceProperty("synchronous", "FULL");
    pool.addDataSourceProperty("temp_store", "MEMORY");
    pool.addDataSourceProperty("jdbc.get_generated_keys", "false");
    return new HikariDataSource(pool);
  }

  private static List<Json> firstChannels() {
    return Json.parse(
            """
            [{"name": "general", "topic": "News and questions for everyone"},
             {"name": "design", "topic": "Sketches, words and colours"},
             {"name": "random", "topic": "Everything else"}]
            """)
        .elements();
  }
}
