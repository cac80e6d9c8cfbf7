package bench;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import vertebra.server.Access;
import vertebra.server.Topic;

/** What the benchmark of writes runs, with the starter's auto-configuration and without. */
@SpringBootApplication
public class BenchApp {
  public static void main(String[] args) {
    SpringApplication.run(BenchApp.class, args);
  }

  @Bean
  Topic memos() {
    return Topic.of("memos", "/api/memos", Access.everyone()).versionedBy("version");
  }
}
