package vertebra.it.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static vertebra.it.server.Visitor.KEY;
import static vertebra.it.server.Visitor.statuses;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import plain.PlainApp;
import vertebra.json.Json;

/** The starter with none of its optional libraries. */
public class DefaultsIT {
  private static final String OPTIONAL =
      "security|jpa|hibernate|persistence-api|spring-data|-data-|validation|actuator|health"
          + "|micrometer-(core|metrics|jakarta)|boot-micrometer|aspect";
  private static final String ADA = "{'name':'Ada'}";

  private final Path home = Scratch.folder();

  @Test
  public void aResourceNeedsNothingElseAndIsKeptInAFile() {
    List<String> underAPath = List.of("--spring.mvc.servlet.path=/app", "--vertebra.api-path=/v2");
    try (ChildApp app = new ChildApp(PlainApp.class, home, OPTIONAL + "|^h2", 1, underAPath)) {
      Visitor user = app.visitor();
      Reply list = user.get("/app/v2/contacts");
      Json write = user.write("POST", "/app/v2/contacts", ADA, null);

      Reply batch =
          user.send(
              "POST", list.header("Vertebra-Batch").split(";")[0], "{'writes':[" + write + "]}");

      assertEquals(List.of(201), statuses(batch.json(200).get("answers").elements()));
      assertEquals(1, user.catchUp(list.header("Vertebra-Changes")).size());
      assertTrue(Files.exists(home.resolve("vertebra.db")));
    }
  }

  @Test
  public void onH2AnAnsweredWriteAndItsKeyOutlastAKill() {
    List<String> onH2 = List.of("--spring.datasource.url=jdbc:h2:file:./data");
    Json created;
    try (ChildApp app = new ChildApp(PlainApp.class, home, OPTIONAL, 1, onH2)) {
      created = app.visitor().send("POST", "/api/contacts", ADA, KEY, "k").json(201);
    }

    try (ChildApp app = new ChildApp(PlainApp.class, home, OPTIONAL, 1, onH2)) {
      assertEquals(created, app.visitor().send("POST", "/api/contacts", ADA, KEY, "k").json(201));
      assertEquals(List.of(created), app.visitor().get("/api/contacts").json(200).elements());
    }
  }
}
