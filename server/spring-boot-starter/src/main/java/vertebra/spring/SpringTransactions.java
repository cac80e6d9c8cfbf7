package vertebra.spring;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import vertebra.server.Transactions;

/** Puts Vertebra's rows in the application's own transactions, be they JDBC's or JPA's. */
final class SpringTransactions implements Transactions {
  private final DataSource source;
  private final TransactionTemplate template;

  SpringTransactions(DataSource source, PlatformTransactionManager manager) {
    this.source = source;
    template = new TransactionTemplate(manager);
    if (run(this::commitsEachStatement)) {
      throw new IllegalStateException(
          "The primary transaction manager does not manage the primary DataSource, so a write and"
              + " its key could not commit together. Make a matching pair @Primary.");
    }
    if (manager instanceof ConfigurableTransactionManager configurable) {
      configurable.addListener(new LastCall());
    }
  }

  /**
   * Does {@code work} away from the entity manager that Boot opens for a whole request. That would
   * hold on to a connection while Vertebra waits for another, and would show each write of a batch
   * the entities of those before it.
   */
  static <T> T apartFromTheRequest(Supplier<T> work) {
    Map<Object, Object> bound = Map.copyOf(TransactionSynchronizationManager.getResourceMap());
    bound.keySet().forEach(TransactionSynchronizationManager::unbindResource);
    try {
      return work.get();
    } finally {
      bound.forEach(TransactionSynchronizationManager::bindResource);
    }
  }

  @Override
  public <T> T run(Supplier<T> work) {
    return template.execute(status -> work.get());
  }

  /** Has JPA write what it holds back, so that ids and versions are known and rows are locked. */
  void flush() {
    if (isActive()) {
      template.executeWithoutResult(TransactionStatus::flush);
    }
  }

  @Override
  public <T> T withConnection(Work<T> work) throws SQLException {
    if (!isActive()) {
      try (Connection connection = source.getConnection()) {
        connection.setAutoCommit(true);
        return work.run(connection);
      }
    }
    Connection connection = DataSourceUtils.doGetConnection(source);
    try {
      return work.run(connection);
    } finally {
      DataSourceUtils.releaseConnection(connection, source);
    }
  }

  @Override
  public boolean isActive() {
    return TransactionSynchronizationManager.isActualTransactionActive()
        && TransactionSynchronizationManager.isSynchronizationActive();
  }

  @Override
  public void beforeCommit(Runnable step) {
    Hooks hooks = hooks();
    if (hooks.closed) {
      throw new IllegalStateException(
          "A change was published too late for its transaction. Publish it from the service, and"
              + " not from an entity listener or after the commit.");
    }
    hooks.before.add(step);
  }

  @Override
  public void afterCommit(Runnable action) {
    hooks().after.add(action);
  }

  private boolean commitsEachStatement() {
    try {
      return withConnection(Connection::getAutoCommit);
    } catch (SQLException e) {
      throw new IllegalStateException("Cannot connect to the database.", e);
    }
  }

  private Hooks hooks() {
    for (var each : TransactionSynchronizationManager.getSynchronizations()) {
      if (each instanceof Hooks hooks) {
        return hooks;
      }
    }
    Hooks hooks = new Hooks();
    TransactionSynchronizationManager.registerSynchronization(hooks);
    return hooks;
  }

  /** Catches what a BEFORE_COMMIT event listener publishes, too late for a synchronization. */
  private final class LastCall implements TransactionExecutionListener {
    @Override
    public void beforeCommit(TransactionExecution transaction) {
      if (transaction.isNewTransaction() && isActive()) {
        Hooks hooks = hooks();
        hooks.beforeCommit(false);
        hooks.closed = true;
      }
    }
  }

  /** What one transaction has left for its commit. */
  private final class Hooks implements TransactionSynchronization {
    private record Mark(int before, int after) {}

    final List<Runnable> before = new ArrayList<>();
    final List<Runnable> after = new ArrayList<>();
    boolean closed;
    private final IdentityHashMap<Object, Mark> savepoints = new IdentityHashMap<>();

    @Override
    public void savepoint(Object savepoint) {
      savepoints.put(savepoint, new Mark(before.size(), after.size()));
    }

    @Override
    public void savepointRollback(Object savepoint) {
      // One that is not known here was set before the first hook.
      Mark mark = savepoints.getOrDefault(savepoint, new Mark(0, 0));
      before.subList(mark.before(), before.size()).clear();
      after.subList(mark.after(), after.size()).clear();
    }

    @Override
    public void beforeCommit(boolean readOnly) {
      if (!before.isEmpty()) {
        SpringTransactions.this.flush();
        // By index, since a step may add another.
        for (int i = 0; i < before.size(); i++) {
          before.get(i).run();
        }
        before.clear();
      }
    }

    @Override
    public void afterCommit() {
      after.forEach(Runnable::run);
    }
  }
}
