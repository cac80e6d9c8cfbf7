package server;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One SQLite connection, used by one thread at a time. Values always travel as parameters; only the
 * names in {@link Resource} are ever joined into SQL.
 */
final class Database {
  /** Reads the current row. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Connection connection;
  private final List<Runnable> afterCommit = new ArrayList<>();

  Database(Path file) throws SQLException {
    connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
    try (var setup = connection.createStatement()) {
      setup.execute("PRAGMA journal_mode = WAL");
      // A client forgets a write once it is answered, so it must be on disk by then.
      setup.execute("PRAGMA synchronous = FULL");
    }
  }

  /** Does all of {@code work} or, if it throws, none. No other thread's work comes between. */
  synchronized <T> T transaction(Supplier<T> work) {
    execute("BEGIN IMMEDIATE");
    T result;
    try {
      result = work.get();
      execute("COMMIT");
    } catch (RuntimeException | Error failure) {
      afterCommit.clear();
      try {
        execute("ROLLBACK");
      } catch (IllegalStateException rolledBackAlready) {
        failure.addSuppressed(rolledBackAlready);
      }
      throw failure;
    }
    List<Runnable> actions = List.copyOf(afterCommit);
    afterCommit.clear();
    actions.forEach(Runnable::run);
    return result;
  }

  /** Runs {@code action} if the current transaction commits, and before the next begins. */
  synchronized void afterCommit(Runnable action) {
    afterCommit.add(action);
  }

  void execute(String sql, Object... values) {
    all(row -> null, sql, values);
  }

  <T> Optional<T> first(Row<T> reader, String sql, Object... values) {
    return all(reader, sql, values).stream().findFirst();
  }

  long number(String sql, Object... values) {
    return first(row -> row.getLong(1), sql, values).orElse(0L);
  }

  synchronized <T> List<T> all(Row<T> reader, String sql, Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      List<T> found = new ArrayList<>();
      if (statement.execute()) {
        for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
          found.add(reader.read(rows));
        }
      }
      return found;
    } catch (SQLException e) {
      throw new IllegalStateException("The database could not run: " + sql, e);
    }
  }
}
