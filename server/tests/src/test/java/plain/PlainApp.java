package plain;

import models.Contact;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import vertebra.server.Resource;

/** The least that an application can be. */
@SpringBootApplication
public class PlainApp {
  public static void main(String[] args) {
    SpringApplication.run(PlainApp.class, args);
  }

  @Bean
  Resource contacts() {
    return Resource.of("contacts", Contact::new);
  }
}
