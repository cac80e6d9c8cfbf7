package io.vertebra.maven;

import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.site.Site;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the app and writes a folder that any static host can serve. */
@Mojo(
    name = "site",
    defaultPhase = LifecyclePhase.PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class SiteMojo extends AppMojo {
  /**
   * How far to optimise: optimized, readable (the same code, with names to profile by) or plain.
   */
  @Parameter(property = "vertebra.mode", defaultValue = "optimized")
  private String mode;

  /** Adds a service worker, so that the app loads without the server after one visit. */
  @Parameter(property = "vertebra.offline", defaultValue = "false")
  private boolean offline;

  /** Publishes a source map, which contains the Java sources. */
  @Parameter(property = "vertebra.sourceMap", defaultValue = "false")
  private boolean sourceMap;

  @Override
  void run() {
    Site site = new Site(shell.toPath(), base, offline, apiPath(), sourceMap, packages());
    // A mistake in the shell should not have to wait for the compiler.
    site.page();
    Bundle bundle =
        compiler().bundle(inputs(false).once(defines), mainClass(), mode(mode), sourceMap);
    getLog().info(site.write(bundle, outputDirectory.toPath()));
  }
}
