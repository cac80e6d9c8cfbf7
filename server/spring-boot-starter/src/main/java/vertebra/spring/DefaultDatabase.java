package vertebra.spring;

import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.jdbc.EmbeddedDatabaseConnection;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.ClassUtils;

/**
 * Keeps the data in an SQLite file, where Boot would find no database at all. An application with
 * JPA has chosen a database, so if it names none, that is a mistake which Boot should report.
 */
final class DefaultDatabase implements EnvironmentPostProcessor {
  @Override
  public void postProcessEnvironment(ConfigurableEnvironment settings, SpringApplication app) {
    ClassLoader classes = app.getClassLoader();
    boolean chosen =
        Stream.of("url", "jndi-name", "driver-class-name", "hikari.jdbc-url")
                .anyMatch(name -> settings.containsProperty("spring.datasource." + name))
            || EmbeddedDatabaseConnection.get(classes) != EmbeddedDatabaseConnection.NONE
            || ClassUtils.isPresent("jakarta.persistence.Entity", classes);
    if (!chosen && ClassUtils.isPresent("org.sqlite.JDBC", classes)) {
      Map<String, Object> url = Map.of("spring.datasource.url", "jdbc:sqlite:vertebra.db");
      settings.getPropertySources().addLast(new MapPropertySource("vertebra", url));
    }
  }
}
