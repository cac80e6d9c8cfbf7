package io.vertebra.maven;

import io.vertebra.maven.serve.StaticFiles;
import io.vertebra.maven.site.IndexPage;
import io.vertebra.maven.support.BuildException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.apache.maven.plugins.annotations.Mojo;

/** Serves the site that {@code mvn package} wrote, until Maven is stopped. */
@Mojo(name = "serve", threadSafe = true)
public final class ServeMojo extends ServerMojo {
  @Override
  void run() throws IOException, InterruptedException {
    Path site = outputDirectory.toPath();
    if (!Files.exists(site.resolve("index.html"))) {
      throw new BuildException("There is no site in " + site + ". Run \"mvn package\" first.");
    }
    String path = IndexPage.in(site).base().orElse("/");
    serve(
        new StaticFiles(path, apiPath(), StaticFiles.in(site)), path, new CountDownLatch(1)::await);
  }
}
