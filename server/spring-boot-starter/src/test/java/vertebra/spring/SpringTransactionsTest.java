package vertebra.spring;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_NESTED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_REQUIRED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_REQUIRES_NEW;

import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.junit.Test;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

public class SpringTransactionsTest {
  private final DataSource source = new DriverManagerDataSource("jdbc:sqlite::memory:");
  private final JdbcTransactionManager manager = new JdbcTransactionManager(source);
  private final SpringTransactions transactions = new SpringTransactions(source, manager);
  private final List<String> logged = new ArrayList<>();

  @Test
  public void aSavepointTakesBackItsOwnChangesAlone() {
    in(
        PROPAGATION_REQUIRED,
        true,
        () -> {
          in(PROPAGATION_NESTED, false, () -> log("undone before any other"));
          log("first");
          in(PROPAGATION_NESTED, false, () -> log("undone"));
          in(PROPAGATION_NESTED, true, () -> log("second"));
        });

    assertEquals(List.of("first", "second"), logged);
  }

  @Test
  public void aNewTransactionInsideAnotherCommitsItsOwnChangesAlone() {
    in(
        PROPAGATION_REQUIRED,
        false,
        () -> {
          log("outer");
          in(PROPAGATION_REQUIRES_NEW, true, () -> log("inner"));
        });

    assertEquals(List.of("inner"), logged);
  }

  @Test
  public void aChangeThatComesAfterTheCommitIsReported() {
    TransactionSynchronization late =
        new TransactionSynchronization() {
          @Override
          public void afterCommit() {
            log("late");
          }
        };
    Runnable work = () -> TransactionSynchronizationManager.registerSynchronization(late);

    var failure =
        assertThrows(IllegalStateException.class, () -> in(PROPAGATION_REQUIRED, true, work));

    assertTrue(failure.getMessage().contains("after the commit"));
  }

  @Test
  public void aManagerOfAnotherDatabaseIsRefused() {
    DataSource other = new DriverManagerDataSource("jdbc:sqlite::memory:");

    var failure =
        assertThrows(IllegalStateException.class, () -> new SpringTransactions(other, manager));

    assertTrue(failure.getMessage().contains("@Primary"));
  }

  private void log(String change) {
    transactions.beforeCommit(() -> logged.add(change));
  }

  private void in(int propagation, boolean commits, Runnable work) {
    new TransactionTemplate(manager, new DefaultTransactionDefinition(propagation))
        .executeWithoutResult(
            status -> {
              work.run();
              if (!commits) {
                status.setRollbackOnly();
              }
            });
  }
}
