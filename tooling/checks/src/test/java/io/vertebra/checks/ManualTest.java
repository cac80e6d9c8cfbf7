package io.vertebra.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Test;

/** Keeps the README and the manual from drifting away from the code. */
public class ManualTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```");
  private static final Pattern LINK =
      Pattern.compile("\\]\\((?!\\w+:)([^)#\\s]*)(?:#([^)\\s]*))?\\)");

  private final Map<String, byte[]> pages =
      FileTrees.read(ROOT, path -> path.matches("(docs/[^/]+|[^/]+)\\.md"));

  @Test
  public void everyJavaSampleIsQuotedFromACompiledFile() {
    List<String> sources =
        FileTrees.read(ROOT, path -> path.matches("(?!.*/target/).*src/(main|test)/java/.*\\.java"))
            .values()
            .stream()
            .map(source -> unindented(FileTrees.text(source)))
            .toList();
    List<String> strays = new ArrayList<>();
    int samples = 0;
    for (var page : pages.entrySet()) {
      for (Matcher block = BLOCK.matcher(FileTrees.text(page.getValue())); block.find(); ) {
        String sample = unindented(block.group(2));
        if (block.group(1).equals("java")) {
          samples++;
          if (sources.stream().noneMatch(source -> source.contains(sample))) {
            strays.add(
                page.getKey() + " has a sample that no source file contains:\n" + block.group(2));
          }
        }
      }
    }
    assertNotEquals(0, samples);
    assertTrue(String.join("\n", strays), strays.isEmpty());
  }

  @Test
  public void everyRelativeLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (String name : pages.keySet()) {
      Path page = ROOT.resolve(name);
      for (Matcher link = LINK.matcher(prose(page).replaceAll("`[^`\n]*`", "")); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        boolean hasAnchor = link.group(2) != null && target.toString().endsWith(".md");
        if (!Files.exists(target) || (hasAnchor && !anchors(target).contains(link.group(2)))) {
          broken.add(name + ": " + link.group());
        }
      }
    }
    assertFalse(pages.isEmpty());
    assertEquals(List.of(), broken);
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
  }

  private static String prose(Path page) throws IOException {
    return BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> anchors(Path page) throws IOException {
    return prose(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
