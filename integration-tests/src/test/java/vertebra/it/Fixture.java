package vertebra.it;

import io.vertebra.maven.compile.BrowserCompiler;
import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.compile.ExtraPasses;
import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.compile.Project;
import io.vertebra.maven.site.Packages;
import io.vertebra.maven.site.Site;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import vertebra.model.Model;

/**
 * Builds one of this module's small apps as an optimised site, when a test first asks for it.
 *
 * <p>The fixture "name" starts from {@code vertebra.fixture.name.Main}, and its shell is {@code
 * src/main/public/name}. The system property vertebra.mode chooses another {@link Mode}.
 */
public final class Fixture {
  /** The framework's jar, or the folder that it is made from. */
  static final Path FRAMEWORK =
      Path.of(
          URI.create(Model.class.getProtectionDomain().getCodeSource().getLocation().toString()));

  static final BrowserCompiler COMPILER =
      new BrowserCompiler(Path.of(System.getProperty("user.home"), ".cache", "vertebra"))
          .with(ExtraPasses.rewriting(List.of(FRAMEWORK)));

  private static final Path SOURCES = Path.of("src", "main", "java");
  private static final Map<String, Path> BUILT = new HashMap<>();

  private Fixture() {}

  /** The folder of a fixture's site. */
  public static Path site(String name) {
    return build(name, false);
  }

  /** The folder of a fixture's site, with a service worker. */
  public static Path offlineSite(String name) {
    return build(name, true);
  }

  private static Path build(String name, boolean offline) {
    return BUILT.computeIfAbsent(
        name + (offline ? "-offline" : ""),
        key -> {
          Path folder = Path.of("target", "sites", key);
          Packages packages = new Packages(Path.of("..", "node_modules"), project(SOURCES).jars());
          new Site(shell(name), null, offline, "/api", false, packages).write(bundle(name), folder);
          return folder;
        });
  }

  static Path shell(String name) {
    return Path.of("src", "main", "public", name);
  }

  static Bundle bundle(String name) {
    Mode mode =
        Mode.valueOf(System.getProperty("vertebra.mode", "optimized").toUpperCase(Locale.ROOT));
    return COMPILER.bundle(project(SOURCES), "vertebra.fixture." + name + ".Main", mode);
  }

  /** Some sources, with the framework and its dependencies from this JVM's class path. */
  static Project project(Path sourceRoot) {
    List<Path> roots = new ArrayList<>(List.of(sourceRoot));
    List<Path> jars = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (entry.endsWith(".jar")) {
        jars.add(Path.of(entry));
      } else if (Files.exists(Path.of(entry, "vertebra", "model", "Model.java"))) {
        roots.add(Path.of(entry));
      }
    }
    return new Project(roots, jars, Map.of());
  }
}
