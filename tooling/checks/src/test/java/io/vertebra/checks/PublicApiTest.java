package io.vertebra.checks;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import vertebra.json.Json;

/** Fails unless the API is just what api/ records. bin/record-api rewrites those files. */
public class PublicApiTest {
  @Test
  public void theFrameworkKeepsItsPromises() throws Exception {
    check("framework.txt", apiBeside(vertebra.model.Model.class));
  }

  @Test
  public void theServerAndTheStarterKeepTheirPromises() throws Exception {
    check("server.txt", apiBeside(vertebra.server.Backend.class));
    check("spring-boot-starter.txt", apiBeside(vertebra.spring.Idempotent.class));
    Path metadata =
        Path.of(
            "../../server/spring-boot-starter/target/classes/META-INF",
            "spring-configuration-metadata.json");
    SortedSet<String> current = new TreeSet<>();
    for (Json each : Json.parse(Files.readString(metadata)).get("properties").elements()) {
      current.add(each.get("name").asString() + " defaults to " + each.get("defaultValue"));
    }
    check("spring-boot-settings.txt", current);
  }

  private SortedSet<String> apiBeside(Class<?> member) throws Exception {
    Path classes = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    SortedSet<String> current = new TreeSet<>();
    // Anonymous classes are no API, and may extend those of an optional library.
    for (String path :
        FileTrees.read(classes, name -> name.matches("(?!.*\\$\\d).*\\.class")).keySet()) {
      String name = path.replace(".class", "").replace('/', '.');
      Class<?> type = Class.forName(name, false, getClass().getClassLoader());
      if (Promises.isApi(type)) {
        Promises.of(type).forEach(line -> current.add(line.strip()));
      }
    }
    return current;
  }

  @Test
  public void thePluginKeepsItsGoalsAndParameters() throws Exception {
    Element plugin =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Path.of("../maven-plugin/target/classes/META-INF/maven/plugin.xml").toFile())
            .getDocumentElement();
    SortedSet<String> current = new TreeSet<>();
    for (Element mojo : all(plugin, "mojo")) {
      String goal = text(plugin, "goalPrefix") + ":" + text(mojo, "goal") + ": ";
      List<String> required = new ArrayList<>();
      for (Element parameter : all(mojo, "parameter")) {
        String name = text(parameter, "name");
        if (text(parameter, "editable").equals("true")) {
          current.add(goal + name + " is a " + text(parameter, "type"));
          for (Element source : all(all(mojo, "configuration").get(0), name)) {
            current.add(
                goal + name + " defaults to \"" + source.getAttribute("default-value") + "\"");
            if (source.hasChildNodes()) {
              current.add(goal + name + " is set by " + source.getTextContent());
            }
          }
          if (text(parameter, "required").equals("true")) {
            required.add(name);
          }
        }
      }
      current.add(goal + "runs in phase \"" + text(mojo, "phase") + "\" and requires " + required);
    }
    check("maven-plugin.txt", current);
  }

  private static void check(String name, SortedSet<String> current) throws IOException {
    Path record = Path.of("../../api", name);
    if (Boolean.getBoolean("vertebra.recordApi")) {
      Files.write(record, current);
    }
    List<String> promised = Files.readAllLines(record);
    List<String> broken = promised.stream().filter(line -> !current.contains(line)).toList();
    assertFalse(record + " is empty", promised.isEmpty());
    assertTrue(
        "Users' code may rely on these lines of api/"
            + name
            + ", which are no longer true:\n"
            + String.join("\n", broken),
        broken.isEmpty());
    TreeSet<String> added = new TreeSet<>(current);
    promised.forEach(added::remove);
    assertTrue(
        "These would be promised for good. If that is meant, run bin/record-api:\n"
            + String.join("\n", added),
        added.isEmpty());
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return java.util.stream.IntStream.range(0, nodes.getLength())
        .mapToObj(i -> (Element) nodes.item(i))
        .toList();
  }

  private static String text(Element parent, String tag) {
    return all(parent, tag).stream().findFirst().map(Element::getTextContent).orElse("");
  }
}
