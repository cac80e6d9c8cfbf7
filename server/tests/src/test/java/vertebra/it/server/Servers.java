package vertebra.it.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import team.TeamApp;

/** The servers that tests share. Each starts when it is first wanted. */
enum Servers {
  EXAMPLE,
  SPRING_ON_SQLITE,
  SPRING_ON_H2,
  /** Also differs in what else a team may have set: a context path, and Boot's problem details. */
  SPRING_ON_POSTGRESQL;

  private static final Map<Servers, URI> STARTED = new EnumMap<>(Servers.class);

  /** Someone new, who is signed in if the server has a login. */
  Visitor visitor() {
    return this == EXAMPLE ? stranger() : visitor("user-" + UUID.randomUUID());
  }

  Visitor visitor(String name) {
    return stranger().signIn(name, "open");
  }

  Visitor stranger() {
    return new Visitor(STARTED.computeIfAbsent(this, Servers::start));
  }

  static ConfigurableApplicationContext spring(Class<?> application, String... settings) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "server.address=127.0.0.1",
                "server.port=0",
                "spring.main.banner-mode=off",
                "spring.main.register-shutdown-hook=false",
                "logging.level.root=error"));
    all.addAll(List.of(settings));
    return new SpringApplicationBuilder(application).properties(all.toArray(String[]::new)).run();
  }

  static URI addressOf(ConfigurableApplicationContext context) {
    return URI.create(
        context
            .getEnvironment()
            .resolvePlaceholders(
                "http://127.0.0.1:${local.server.port}${server.servlet.context-path:}"));
  }

  private URI start() {
    return switch (this) {
      case EXAMPLE -> example();
      case SPRING_ON_SQLITE ->
          team(
              "spring.datasource.url=jdbc:sqlite:" + Scratch.folder() + "/team.db",
              "spring.sql.init.mode=never");
      case SPRING_ON_H2 ->
          team(
              "spring.datasource.url=jdbc:h2:file:"
                  + Scratch.folder()
                  + "/team;DB_CLOSE_ON_EXIT=FALSE");
      case SPRING_ON_POSTGRESQL ->
          team(
              "spring.datasource.url=" + Postgres.newDatabase(),
              "server.servlet.context-path=/shop",
              "spring.mvc.problemdetails.enabled=true");
    };
  }

  private static URI example() {
    Path module = Path.of("../../examples/server").toAbsolutePath();
    int port = Program.freePort();
    new Program(
            module,
            Map.of("PORT", "" + port, "VERTEBRA_DATA", Scratch.folder().toString()),
            Program.java(
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + Scratch.folder(),
                "-jar",
                "target/server.jar",
                "src/test/resources/site"))
        .until("Serving");
    return URI.create("http://127.0.0.1:" + port);
  }

  private static URI team(String... own) {
    List<String> settings =
        new ArrayList<>(
            List.of(
                "spring.jpa.hibernate.ddl-auto=update",
                "spring.sql.init.mode=always",
                "spring.sql.init.schema-locations=classpath:team/boats.sql",
                "management.endpoints.web.exposure.include=health,metrics",
                "management.endpoint.health.show-details=always",
                "vertebra.max-body-size=100000B",
                "vertebra.live.max-age=3s",
                "vertebra.site.location=classpath:/team/site"));
    settings.addAll(List.of(own));
    ConfigurableApplicationContext context = spring(TeamApp.class, settings.toArray(String[]::new));
    Scratch.atExit(context::close);
    return addressOf(context);
  }
}
