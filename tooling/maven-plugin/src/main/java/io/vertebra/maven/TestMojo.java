package io.vertebra.maven;

import io.vertebra.maven.junit.BrowserTests;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the module's JUnit tests into one bundle, and runs it in Chromium. */
@Mojo(
    name = "test",
    defaultPhase = LifecyclePhase.TEST,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class TestMojo extends VertebraMojo {
  /** How far to optimise the tests: plain, readable or optimized. */
  @Parameter(property = "vertebra.testMode", defaultValue = "plain")
  private String testMode;

  /** Which tests to run, written as for Surefire. */
  @Parameter(property = "test")
  private String test;

  /** Skips the tests, along with Surefire's. */
  @Parameter(property = "skipTests", defaultValue = "${maven.test.skip}")
  private boolean skipTests;

  /** Skips these tests, but not Surefire's. */
  @Parameter(property = "vertebra.skipBrowserTests", defaultValue = "false")
  private boolean skipBrowserTests;

  @Override
  void run() throws InterruptedException {
    if (skipTests || skipBrowserTests) {
      getLog().info("Tests are skipped.");
      return;
    }
    List<String> roots = project.getTestCompileSourceRoots();
    Path work = Path.of(project.getBuild().getDirectory(), "browser-tests");
    if (!new BrowserTests(compiler(), inputs(true).once(defines), work, getLog()::info)
        .withTemplatesOf(shell.toPath())
        .withApiPath(apiPath())
        .run(roots.stream().map(Path::of).toList(), test, mode(testMode))) {
      getLog().info("No browser tests to run.");
    }
  }
}
