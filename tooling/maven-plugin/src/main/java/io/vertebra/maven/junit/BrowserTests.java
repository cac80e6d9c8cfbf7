package io.vertebra.maven.junit;

import io.vertebra.maven.compile.BrowserCompiler;
import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.compile.Project;
import io.vertebra.maven.site.IndexPage;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Finds a module's tests, compiles them into one bundle and runs it. */
public final class BrowserTests {
  private static final String INLINING =
      "\nOptimised code lacks class names and inlined frames; -Dvertebra.testMode=plain has both.";

  private final BrowserCompiler compiler;
  private final Project project;
  private final Path workFolder;
  private final Consumer<String> log;
  private String templates = "";
  private String apiPath = "/api";

  /**
   * Prepares to run tests.
   *
   * @param project has the test sources among its source roots
   * @param workFolder takes the generated runner and the XML report
   */
  public BrowserTests(
      BrowserCompiler compiler, Project project, Path workFolder, Consumer<String> log) {
    this.compiler = compiler;
    this.project = project;
    this.workFolder = workFolder;
    this.log = log;
  }

  /** Gives the tests the templates of an app's page, if it has one, so that its views work. */
  public BrowserTests withTemplatesOf(Path shell) {
    if (Files.exists(shell.resolve("index.html"))) {
      templates = IndexPage.in(shell).templates();
    }
    return this;
  }

  /** Makes requests under a path fail, where any other address gets the page. */
  public BrowserTests withApiPath(String path) {
    apiPath = path;
    return this;
  }

  /**
   * Runs the classes named {@code *Test}, without {@code Jvm} in the name, that pass a filter.
   *
   * @return whether there were any
   * @throws BuildException if one fails, or if a class has nothing that can be run
   */
  public boolean run(List<Path> testRoots, String filter, Mode mode) throws InterruptedException {
    var runner = Discovery.runnerFor(project, testRoots, new TestFilter(filter));
    if (runner.isEmpty()) {
      return false;
    }
    Bundle bundle = compiler.bundle(withRunner(runner.get()), Runner.MAIN_CLASS, mode);
    log.accept("Running tests in Chromium (" + mode.name().toLowerCase(Locale.ROOT) + " bundle)");
    Report report = new Report(bundle, log);
    List<String> failed;
    try {
      new TestPage(bundle, templates, apiPath).run(report, log);
    } finally {
      failed = report.finish();
      FileTrees.write(
          workFolder,
          Map.of("TEST-browser-" + mode.name().toLowerCase(Locale.ROOT) + ".xml", report.xml()));
    }
    if (!failed.isEmpty()) {
      throw new BuildException(
          "Browser tests failed:\n  "
              + String.join("\n  ", failed)
              + (mode == Mode.PLAIN ? "" : INLINING));
    }
    return true;
  }

  private Project withRunner(Map<String, byte[]> sources) {
    Path root = workFolder.resolve("runner");
    FileTrees.delete(root);
    FileTrees.write(root, sources);
    return project.withSourceRoot(root);
  }
}
