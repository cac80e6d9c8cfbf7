package vertebra.spring;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Map;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;

/**
 * Sets up a pool for SQLite, which takes one writer at a time and fails the others. In a pool of
 * one they wait their turn.
 */
@ConditionalOnClass(HikariDataSource.class)
final class SqlitePool implements BeanPostProcessor {
  private static final Map<String, String> PRAGMAS =
      Map.of("journal_mode", "WAL", "synchronous", "FULL", "foreign_keys", "true");

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof HikariDataSource pool
        && String.valueOf(pool.getJdbcUrl()).startsWith("jdbc:sqlite:")) {
      pool.setMaximumPoolSize(1);
      PRAGMAS.forEach(
          (pragma, value) -> {
            if (!pool.getJdbcUrl().contains(pragma + "=")) {
              pool.getDataSourceProperties().putIfAbsent(pragma, value);
            }
          });
    }
    return bean;
  }
}
