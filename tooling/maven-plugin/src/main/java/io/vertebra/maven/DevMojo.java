package io.vertebra.maven;

import io.vertebra.maven.compile.Project;
import io.vertebra.maven.dev.DevSite;
import io.vertebra.maven.site.Site;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Serves the app from its sources, and rebuilds it and reloads the page whenever one is saved. */
@Mojo(name = "dev", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class DevMojo extends ServerMojo {
  @Override
  void run() throws IOException, InterruptedException {
    Site site = new Site(shell.toPath(), base, false, apiPath(), true, packages());
    Inputs inputs = inputs(false);
    Project live = inputs.live(defines);
    var sources = new DevSite.Sources(live, inputs.writtenRoots(), inputs::generateSources);
    DevSite dev = new DevSite(compiler(), sources, mainClass(), site, getLog()::info);
    serve(dev, dev.base(), dev::watch);
  }
}
