package io.vertebra.maven;

import io.vertebra.maven.compile.BrowserCompiler;
import io.vertebra.maven.compile.ExtraPasses;
import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.support.BuildException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** What all goals share: turning the Maven project into the compiler's inputs. */
abstract class VertebraMojo extends AbstractMojo {
  /** One for each cache folder, so that the modules of a build share what has been loaded. */
  private static final Map<Path, BrowserCompiler> COMPILERS = new ConcurrentHashMap<>();

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Inject private RepositorySystem repositorySystem;

  /**
   * The folder of compiled libraries and bundles. Builds can share it, and it is safe to delete.
   */
  @Parameter(property = "vertebra.cache", defaultValue = "${user.home}/.cache/vertebra")
  private File cache;

  /** The path of the API, which the service worker leaves alone and the proxy forwards. */
  @Parameter(property = "vertebra.apiPath", defaultValue = "/api")
  private String apiPath;

  /** The folder of static files, with index.html at its top. */
  @Parameter(defaultValue = "${project.basedir}/src/main/public")
  File shell;

  /** Values for {@code System.getProperty} in the browser, fixed at compile time. */
  @Parameter Map<String, String> defines = Map.of();

  /** Adds the plugin's passes to Closure's. Without them, a bundle is as Closure alone makes it. */
  @Parameter(property = "vertebra.extraPasses", defaultValue = "true")
  private boolean extraPasses;

  /** Skips the goal. */
  @Parameter(property = "vertebra.skip", defaultValue = "false")
  private boolean skip;

  abstract void run() throws IOException, InterruptedException;

  boolean appliesHere() {
    return true;
  }

  @Override
  public final void execute() throws MojoFailureException, MojoExecutionException {
    if (skip || !appliesHere()) {
      getLog().info("Skipped.");
      return;
    }
    try {
      run();
    } catch (BuildException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("Interrupted.", e);
    }
  }

  final BrowserCompiler compiler() {
    return COMPILERS
        .computeIfAbsent(cache.toPath(), BrowserCompiler::new)
        .with(
            extraPasses
                ? ExtraPasses.rewriting(FrameworkOrigins.in(session, project))
                : ExtraPasses.NONE);
  }

  /** The module's main sources or its tests, with all that they depend on. */
  final Inputs inputs(boolean tests) {
    Repositories repositories = new Repositories(repositorySystem, session, project);
    return new Inputs(new SourceSet(project, tests), session, repositories);
  }

  /** Starts with a slash, and does not end with one. */
  final String apiPath() {
    return "/" + apiPath.strip().replaceAll("^/+|/+$", "");
  }

  static Mode mode(String name) {
    return Stream.of(Mode.values())
        .filter(mode -> mode.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BuildException(
                    "The mode \"" + name + "\" must be plain, readable or optimized."));
  }
}
