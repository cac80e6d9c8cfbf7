package vertebra.server;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Guards against two ways in which H2 loses a write that was answered.
 *
 * <p>It keeps a commit in memory for half a second, so each is forced to the disk here. And in
 * 2.5.252, a rollback can undo what another transaction has just committed to the same row, so
 * these run one at a time.
 */
final class H2Transactions implements Transactions {
  private final Transactions plain;
  private final Lock turn = new ReentrantLock(true);
  private final boolean mayForce;

  H2Transactions(Transactions plain) {
    this.plain = plain;
    mayForce = canForce();
  }

  @Override
  public <T> T run(Supplier<T> work) {
    if (plain.isActive()) {
      return plain.run(work);
    }
    turn.lock();
    try {
      return plain.run(
          () -> {
            if (mayForce) {
              plain.afterCommit(this::force);
            }
            return work.get();
          });
    } finally {
      turn.unlock();
    }
  }

  private boolean canForce() {
    try {
      force();
      return true;
    } catch (DatabaseException noAdmin) {
      Backend.LOG.log(
          System.Logger.Level.WARNING,
          "H2 can lose answered writes in a crash, since this user may not run CHECKPOINT.");
      return false;
    }
  }

  private void force() {
    try {
      plain.withConnection(
          connection -> {
            try (Statement statement = connection.createStatement()) {
              return statement.execute("CHECKPOINT SYNC");
            }
          });
    } catch (SQLException e) {
      throw new DatabaseException("Cannot force the commit to the disk", e);
    }
  }

  @Override
  public <T> T withConnection(Work<T> work) throws SQLException {
    return plain.withConnection(work);
  }

  @Override
  public boolean isActive() {
    return plain.isActive();
  }

  @Override
  public void beforeCommit(Runnable step) {
    plain.beforeCommit(step);
  }

  @Override
  public void afterCommit(Runnable action) {
    plain.afterCommit(action);
  }
}
