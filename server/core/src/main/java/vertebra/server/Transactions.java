package vertebra.server;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;

/**
 * Whatever runs an application's transactions. Implement it to have Vertebra's rows join those of a
 * framework; with none, use {@link Database#over(javax.sql.DataSource)}.
 *
 * <pre>{@code
 * Database database = Database.over(new MyFrameworksTransactions());
 * }</pre>
 */
public interface Transactions {
  /**
   * Something to do on a connection.
   *
   * <pre>{@code
   * String schema = transactions.withConnection(Connection::getSchema);
   * }</pre>
   */
  @FunctionalInterface
  interface Work<T> {
    /** Must not close, commit or roll back the connection. */
    T run(Connection connection) throws SQLException;
  }

  /**
   * Does all of {@code work} or, if it throws, none: in this thread's transaction, or a new one.
   */
  <T> T run(Supplier<T> work);

  /** Lends the connection of this thread's transaction, or else one that commits each statement. */
  <T> T withConnection(Work<T> work) throws SQLException;

  /** Whether this thread is in a transaction. */
  boolean isActive();

  /**
   * Runs {@code step} as the last of this thread's transaction, after any given earlier. A step may
   * give another.
   */
  void beforeCommit(Runnable step);

  /** Runs {@code action} if this thread's transaction commits. */
  void afterCommit(Runnable action);
}
