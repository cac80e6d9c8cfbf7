package team;

import static org.springframework.security.config.Customizer.withDefaults;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import models.Contact;
import models.Group;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import vertebra.server.Access;
import vertebra.server.Resource;
import vertebra.server.Topic;

/** An application such as a team has: JPA, JDBC, its own security, and now the starter. */
@SpringBootApplication
@EnableMethodSecurity
public class TeamApp implements WebMvcConfigurer {
  public static final String FRIENDLY_ORIGIN = "http://localhost:1";

  @Bean
  Topic tasks() {
    return Topic.of("tasks", "/api/tasks", Access.namedIn("owner")).versionedBy("version");
  }

  @Bean
  Topic boats() {
    return Topic.of("boats", "/api/boats", Access.everyone()).versionedBy("version");
  }

  @Bean
  Resource groups() {
    return Resource.of("groups", Group::new);
  }

  @Bean
  Resource contacts(Resource groups) {
    return Resource.of("contacts", Contact::new).referringTo(groups, "group_id");
  }

  @Bean
  Resource diaries() {
    return Resource.of("diaries", Group::new).ownedBy("owner");
  }

  @Bean
  Resource plans() {
    return Resource.of("plans", Group::new).at("/api/admin/plans");
  }

  @Bean
  SecurityFilterChain security(HttpSecurity http) {
    return http.authorizeHttpRequests(
            requests -> {
              requests.requestMatchers("/api/admin/**").hasRole("ADMIN");
              requests.anyRequest().authenticated();
            })
        .formLogin(withDefaults())
        .httpBasic(withDefaults())
        .csrf(csrf -> csrf.spa())
        .cors(withDefaults())
        .build();
  }

  /** Any name signs in with the password "open", and "root" as an admin. */
  @Bean
  UserDetailsService users() {
    return name ->
        User.withUsername(name)
            .password("{noop}open")
            .roles(name.equals("root") ? "ADMIN" : "USER")
            .build();
  }

  /** A rule of the team's that Spring Security knows nothing of. */
  @Bean
  FilterRegistrationBean<Filter> frozenGroup() {
    var registration =
        new FilterRegistrationBean<Filter>(
            (request, response, chain) -> ((HttpServletResponse) response).sendError(423));
    registration.addUrlPatterns("/api/groups/0");
    return registration;
  }

  @Override
  public void addCorsMappings(CorsRegistry cors) {
    cors.addMapping("/api/**").allowedOrigins(FRIENDLY_ORIGIN).allowCredentials(true);
  }
}
