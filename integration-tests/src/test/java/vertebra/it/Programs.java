package vertebra.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Page;
import io.vertebra.maven.compile.ExtraPasses;
import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.compile.Project;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.testing.Browser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/**
 * Small programs that print through {@code support.Out}, to be run on a JVM and in a browser.
 *
 * <p>They may use a library, whose jar the plugin's passes may rewrite as they do the framework's.
 * That lets a test give a pass code which the framework does not happen to have.
 */
final class Programs {
  /** What starts the last line of a program that throws. */
  static final String FAILURE = "Failed: ";

  private static final Path CORPUS = Path.of("src", "test", "resources", "differential");
  private static final String HEADING = "# ";
  private static final String RUNNER =
      """
      package runner;

      import support.Out;

      public final class Runner {
        public static void main(String[] args) {
      %s  }
      }
      """;
  private static final String RUN_ONE =
      """
          Out.print("%s%s");
          try {
            %2$s.main(args);
          } catch (Throwable e) {
            Out.print("%s" + e.getMessage());
          }
      """;

  private final Path folder;
  private final Map<String, byte[]> library;
  private final Map<String, byte[]> app;

  /** Programs that run in the order of their main classes, in a work folder of the given name. */
  Programs(String name, Map<String, byte[]> library, Map<String, byte[]> app, List<String> mains) {
    folder = Path.of("target", "differential", name).toAbsolutePath();
    FileTrees.delete(folder);
    this.library = library;
    this.app = new TreeMap<>(app);
    String calls =
        mains.stream()
            .map(main -> RUN_ONE.formatted(HEADING, main, FAILURE))
            .collect(Collectors.joining());
    this.app.put("runner/Runner.java", RUNNER.formatted(calls).getBytes(UTF_8));
  }

  static Map<String, byte[]> corpus(String part) {
    return FileTrees.read(CORPUS.resolve(part), path -> true);
  }

  /** The classes among some sources that have a main method. */
  static List<String> mainsIn(Map<String, byte[]> sources) {
    return sources.keySet().stream()
        .filter(path -> FileTrees.text(sources.get(path)).contains("static void main("))
        .map(path -> path.replace(".java", "").replace('/', '.'))
        .toList();
  }

  /** The lines that each program prints on a JVM, where the framework's classes start afresh. */
  Map<String, List<String>> runOnJvm() throws IOException, ReflectiveOperationException {
    Map<String, byte[]> sources = new TreeMap<>(library);
    sources.putAll(app);
    sources.putAll(corpus("jvm"));
    Path root = folder.resolve("jvm");
    FileTrees.write(root, sources);
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    sources.keySet().stream()
        .filter(path -> path.endsWith(".java"))
        .forEach(path -> arguments.add(root.resolve(path).toString()));
    String classPath = System.getProperty("java.class.path");
    arguments.addAll(List.of("-implicit:none", "-sourcepath", "", "-cp", classPath));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertEquals(errors.toString(UTF_8), 0, status);

    List<URL> urls = new ArrayList<>(List.of(root.toUri().toURL()));
    for (String entry : classPath.split(File.pathSeparator)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    try (var loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      loader
          .loadClass("runner.Runner")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
      return byProgram(loader.loadClass("support.Out").getField("PRINTED").get(null));
    }
  }

  /** All the programs as one script, with the plugin's own passes or without. */
  String bundle(Mode mode, boolean extraPasses) {
    // The library prints too, so support.Out has a jar of its own.
    FileTrees.write(
        folder,
        Map.of("library.jar", FileTrees.zip(library), "out.jar", FileTrees.zip(corpus("browser"))));
    FileTrees.write(folder.resolve("app"), app);
    Project withFramework = Fixture.project(folder.resolve("app"));
    List<Path> jars = new ArrayList<>(withFramework.jars());
    jars.addAll(List.of(folder.resolve("library.jar"), folder.resolve("out.jar")));
    ExtraPasses passes =
        ExtraPasses.rewriting(List.of(Fixture.FRAMEWORK, folder.resolve("library.jar")));
    return Fixture.COMPILER
        .with(extraPasses ? passes : ExtraPasses.NONE)
        .bundle(new Project(withFramework.sourceRoots(), jars, Map.of()), "runner.Runner", mode)
        .code();
  }

  /** The lines that each program prints when some scripts, the last of them a bundle, are run. */
  static Map<String, List<String>> runIn(Browser browser, String... scripts) {
    Page page = browser.open("about:blank");
    page.evaluate("Object.assign(window, { printed: [], one: () => 1 }), null");
    for (String script : scripts) {
      page.addScriptTag(new Page.AddScriptTagOptions().setContent(script));
    }
    return byProgram(page.evaluate("printed"));
  }

  private static Map<String, List<String>> byProgram(Object printed) {
    Map<String, List<String>> programs = new LinkedHashMap<>();
    String program = "before any program";
    for (Object each : (List<?>) printed) {
      String line = (String) each;
      if (line.startsWith(HEADING)) {
        program = line.substring(HEADING.length());
      } else {
        programs.computeIfAbsent(program, name -> new ArrayList<>()).add(line);
      }
    }
    return programs;
  }
}
