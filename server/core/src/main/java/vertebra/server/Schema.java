package vertebra.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;

/** Brings the tables up to this release, or checks that someone else has. */
record Schema(Database database) {
  private static final int VERSION = 1;

  /** Any number that no other program takes for an advisory lock: "vertebra" in ASCII. */
  private static final long LOCK = 0x7665727465627261L;

  void prepare(boolean migrating, Collection<Table> tables) {
    database.readCommitted(
        () -> {
          if (database.dialect == Dialect.POSTGRESQL) {
            // Instances start together, and PostgreSQL's IF NOT EXISTS is not safe in a race.
            database.query(row -> true, "SELECT pg_advisory_xact_lock(?)", LOCK);
          }
          for (int next = version() + 1; next <= VERSION; next++) {
            migrate(database.dialect.script(next), migrating);
          }
          tables.forEach(table -> table.prepare(migrating));
          return null;
        });
  }

  private int version() {
    long found =
        database.columnsOf("vertebra_schema").isEmpty()
            ? 0
            : database.number("SELECT max(version) FROM vertebra_schema");
    if (found > VERSION) {
      throw new IllegalStateException(
          "Vertebra's tables are at version %d, and this release knows only %d. Run a newer release."
              .formatted(found, VERSION));
    }
    return (int) found;
  }

  private void migrate(String script, boolean allowed) {
    if (!allowed) {
      throw new IllegalStateException(
          "Vertebra's tables are missing or old, and migrating is turned off. Run vertebra/server/"
              + script
              + " from the jar vertebra-server.");
    }
    try (InputStream text = Schema.class.getResourceAsStream(script)) {
      for (String statement : new String(text.readAllBytes(), UTF_8).strip().split(";")) {
        database.update(statement);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
