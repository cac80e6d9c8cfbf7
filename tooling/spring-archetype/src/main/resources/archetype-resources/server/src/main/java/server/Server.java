package ${package}.server;

import ${package}.shared.Note;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import vertebra.server.Resource;

/** Serves the app at / and its notes at /api/notes, to those who are signed in. */
@SpringBootApplication
public class Server {
  public static void main(String[] args) {
    SpringApplication.run(Server.class, args);
  }

  /** The table, the routes, validation, versions, live updates and batches. */
  @Bean
  Resource notes() {
    return Resource.of("notes", Note::new);
  }

  @Bean
  SecurityFilterChain security(HttpSecurity http) {
    return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
        .formLogin(login -> login.defaultSuccessUrl("/", true))
        .csrf(csrf -> csrf.spa())
        .build();
  }
}
