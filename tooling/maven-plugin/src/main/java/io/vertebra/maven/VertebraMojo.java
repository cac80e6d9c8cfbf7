package io.vertebra.maven;

import io.vertebra.maven.compile.BrowserCompiler;
import io.vertebra.maven.compile.ExtraPasses;
import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.compile.Project;
import io.vertebra.maven.support.BuildException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What all goals share: turning the Maven project into the compiler's inputs. */
abstract class VertebraMojo extends AbstractMojo {
  /** One for each cache folder, so that the modules of a build share what has been loaded. */
  private static final Map<Path, BrowserCompiler> COMPILERS = new ConcurrentHashMap<>();

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  /**
   * The folder of compiled libraries and bundles. Builds can share it, and it is safe to delete.
   */
  @Parameter(property = "vertebra.cache", defaultValue = "${user.home}/.cache/vertebra")
  private File cache;

  /** The folder of static files, with index.html at its top. */
  @Parameter(defaultValue = "${project.basedir}/src/main/public")
  File shell;

  /** Values for {@code System.getProperty} in the browser, fixed at compile time. */
  @Parameter private Map<String, String> defines = Map.of();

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

  /**
   * The module and its dependencies. Those in the same build are read from their source folders.
   */
  final Project inputs(List<String> extraSourceRoots) {
    List<String> roots = new ArrayList<>(extraSourceRoots);
    roots.addAll(project.getCompileSourceRoots());
    List<Path> jars = new ArrayList<>();
    for (Artifact artifact : project.getArtifacts()) {
      Optional<MavenProject> sibling =
          session.getAllProjects().stream()
              .filter(other -> other.getGroupId().equals(artifact.getGroupId()))
              .filter(other -> other.getArtifactId().equals(artifact.getArtifactId()))
              .filter(other -> other.getVersion().equals(artifact.getBaseVersion()))
              .findFirst();
      if (sibling.isPresent()) {
        roots.addAll(
            artifact.getType().equals("test-jar")
                ? sibling.get().getTestCompileSourceRoots()
                : sibling.get().getCompileSourceRoots());
      } else if (artifact.getFile().getName().endsWith(".jar")) {
        jars.add(artifact.getFile().toPath());
      }
    }
    return new Project(roots.stream().map(Path::of).toList(), jars, defines);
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
