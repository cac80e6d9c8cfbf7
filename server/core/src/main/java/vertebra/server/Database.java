package vertebra.server;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sql.DataSource;

/**
 * PostgreSQL, H2 or SQLite, and its transactions. Run your own statements here, and they commit
 * together with a write's key and its changes.
 *
 * <pre>{@code
 * Database database = Database.over(pool);
 * database.transaction(() -> database.update("DELETE FROM boats WHERE id = ?", id));
 * }</pre>
 *
 * <p>Failures are {@link DatabaseException}s. Any number of threads may share one instance.
 */
public final class Database {
  /**
   * Reads the current row of a result.
   *
   * <pre>{@code
   * List<String> names = database.query(row -> row.getString(1), "SELECT name FROM boats");
   * }</pre>
   */
  @FunctionalInterface
  public interface RowReader<T> {
    /** Must not move the result to another row. */
    T read(ResultSet row) throws SQLException;
  }

  final Transactions transactions;
  final Dialect dialect;

  private Database(Transactions given) {
    try {
      dialect =
          Dialect.of(given.withConnection(each -> each.getMetaData().getDatabaseProductName()));
    } catch (SQLException e) {
      throw new DatabaseException("Cannot connect", e);
    }
    transactions = dialect == Dialect.H2 ? new H2Transactions(given) : given;
  }

  /**
   * A database with transactions of its own, on the connections of a pool. Give SQLite a pool of
   * one connection.
   */
  public static Database over(DataSource pool) {
    return new Database(new JdbcTransactions(pool));
  }

  /** A database whose transactions a framework runs. */
  public static Database over(Transactions transactions) {
    return new Database(transactions);
  }

  /**
   * Does all of {@code work} or, if it throws, none: in this thread's transaction, or a new one.
   */
  public <T> T transaction(Supplier<T> work) {
    return transactions.run(work);
  }

  /** Runs a statement with these values for its question marks, and counts the rows it changed. */
  public int update(String sql, Object... values) {
    return on(
        sql,
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(sql)) {
            return bound(statement, values).executeUpdate();
          }
        });
  }

  /** Runs a query with these values for its question marks, and reads each row. */
  public <T> List<T> query(RowReader<T> reader, String sql, Object... values) {
    return on(
        sql,
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(sql);
              ResultSet rows = lastResult(bound(statement, values), sql)) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
              found.add(reader.read(rows));
            }
            return found;
          }
        });
  }

  <T> Optional<T> first(RowReader<T> reader, String sql, Object... values) {
    return query(reader, sql, values).stream().findFirst();
  }

  long number(String sql, Object... values) {
    return first(row -> row.getLong(1), sql, values).orElse(0L);
  }

  /** Inserts one row, and returns the id that the database gave it. */
  long insert(String sql) {
    if (dialect != Dialect.H2) {
      return number(sql + " RETURNING id");
    }
    return number("SELECT id FROM FINAL TABLE (" + sql + ")");
  }

  /** The columns of a table, in lower case; none if there is no such table. */
  List<String> columnsOf(String table) {
    return switch (dialect) {
      case SQLITE -> names("SELECT lower(name) FROM pragma_table_info(?)", table);
      case H2, POSTGRESQL ->
          names(
              "SELECT lower(column_name) FROM information_schema.columns"
                  + " WHERE lower(table_name) = ? AND table_schema = CURRENT_SCHEMA",
              table);
    };
  }

  private List<String> names(String sql, String table) {
    return query(row -> row.getString(1), sql, table);
  }

  /** A transaction in which each statement sees all that others have committed by then. */
  <T> T readCommitted(Supplier<T> work) {
    boolean begins = !transactions.isActive();
    return transaction(
        () -> {
          if (begins && dialect == Dialect.POSTGRESQL) {
            update("SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
          }
          return work.get();
        });
  }

  private <T> T on(String what, Transactions.Work<T> work) {
    try {
      return transactions.withConnection(work);
    } catch (SQLException e) {
      throw new DatabaseException(what, e);
    }
  }

  /** PostgreSQL's driver takes several queries as one statement, and so in one round trip. */
  private ResultSet lastResult(PreparedStatement statement, String sql) throws SQLException {
    if (dialect != Dialect.POSTGRESQL || sql.indexOf(';') < 0) {
      return statement.executeQuery();
    }
    statement.execute();
    ResultSet last = statement.getResultSet();
    while (statement.getMoreResults(Statement.KEEP_CURRENT_RESULT)) {
      last = statement.getResultSet();
    }
    return last;
  }

  private static PreparedStatement bound(PreparedStatement statement, Object... values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }
}
