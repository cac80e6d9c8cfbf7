package vertebra.server;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** Transactions with no framework. One inside another is a savepoint. */
final class JdbcTransactions implements Transactions {
  private record Open(Connection connection, List<Runnable> before, List<Runnable> after) {}

  private final DataSource source;

  @SuppressWarnings("ThreadLocalUsage") // Each database has transactions of its own.
  private final ThreadLocal<Open> current = new ThreadLocal<>();

  JdbcTransactions(DataSource source) {
    this.source = source;
  }

  @Override
  public <T> T run(Supplier<T> work) {
    try {
      return isActive() ? nested(current.get(), work) : outermost(work);
    } catch (SQLException e) {
      throw new DatabaseException("The transaction failed", e);
    }
  }

  private <T> T outermost(Supplier<T> work) throws SQLException {
    List<Runnable> before = new ArrayList<>();
    List<Runnable> after = new ArrayList<>();
    T result;
    try (Connection connection = source.getConnection()) {
      connection.setAutoCommit(false);
      current.set(new Open(connection, before, after));
      try {
        result = work.get();
        // By index, since a step may add another.
        for (int i = 0; i < before.size(); i++) {
          before.get(i).run();
        }
        connection.commit();
      } catch (Throwable failure) {
        undo(connection, null, failure);
        throw failure;
      } finally {
        current.remove();
      }
    }
    after.forEach(Runnable::run);
    return result;
  }

  private static <T> T nested(Open open, Supplier<T> work) throws SQLException {
    Savepoint start = open.connection().setSavepoint();
    int before = open.before().size();
    int after = open.after().size();
    try {
      T result = work.get();
      open.connection().releaseSavepoint(start);
      return result;
    } catch (Throwable failure) {
      open.before().subList(before, open.before().size()).clear();
      open.after().subList(after, open.after().size()).clear();
      if (!undo(open.connection(), start, failure)) {
        // The database may have dropped the whole transaction, whose caller must not count on it.
        open.before()
            .add(
                () -> {
                  throw new IllegalStateException("Part of the transaction was lost.", failure);
                });
      }
      throw failure;
    }
  }

  private static boolean undo(Connection connection, Savepoint start, Throwable cause) {
    try {
      if (start == null) {
        connection.rollback();
      } else {
        connection.rollback(start);
      }
      return true;
    } catch (SQLException e) {
      cause.addSuppressed(e);
      return false;
    }
  }

  @Override
  public <T> T withConnection(Work<T> work) throws SQLException {
    if (isActive()) {
      return work.run(current.get().connection());
    }
    try (Connection connection = source.getConnection()) {
      connection.setAutoCommit(true);
      return work.run(connection);
    }
  }

  @Override
  public boolean isActive() {
    return current.get() != null;
  }

  @Override
  public void beforeCommit(Runnable step) {
    current.get().before().add(step);
  }

  @Override
  public void afterCommit(Runnable action) {
    current.get().after().add(action);
  }
}
