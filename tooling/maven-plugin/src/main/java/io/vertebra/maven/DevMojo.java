package io.vertebra.maven;

import io.vertebra.maven.dev.DevSite;
import io.vertebra.maven.site.Site;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Serves the app from its sources, and rebuilds it and reloads the page whenever one is saved. */
@Mojo(name = "dev", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class DevMojo extends ServerMojo {
  @Override
  void run() throws IOException, InterruptedException {
    Site site = new Site(shell.toPath(), base, false, apiPath(), true);
    DevSite dev = new DevSite(compiler(), inputs(List.of()), mainClass(), site, getLog()::info);
    serve(dev, dev.base(), dev::watch);
  }
}
