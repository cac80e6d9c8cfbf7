package io.vertebra.maven;

import com.sun.net.httpserver.HttpHandler;
import io.vertebra.maven.serve.ApiPath;
import io.vertebra.maven.serve.ApiProxy;
import io.vertebra.maven.serve.LocalServer;
import io.vertebra.maven.serve.OwnHosts;
import io.vertebra.maven.support.BuildException;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** What the goals that serve an app have in common. */
abstract class ServerMojo extends AppMojo {
  /** The port on the loopback interface: by default PORT, or else 8080. Zero takes a free one. */
  @Parameter(property = "vertebra.port", defaultValue = "${env.PORT}")
  private String port;

  /** A server that answers requests for the API path, such as {@code http://localhost:7070}. */
  @Parameter(property = "vertebra.proxy")
  private String proxy;

  /** Names that the server answers to beside localhost. {@code .a.test} covers its subdomains. */
  @Parameter(property = "vertebra.allowedHosts")
  private List<String> allowedHosts = List.of();

  /** The work that goes on while the server runs. */
  interface Activity {
    void untilInterrupted() throws InterruptedException;
  }

  // A goal on the command line runs in every module, and "-am" adds the app's libraries.
  @Override
  final boolean appliesHere() {
    return mainClass != null || session.getProjects().size() == 1;
  }

  final void serve(HttpHandler site, String path, Activity activity)
      throws IOException, InterruptedException {
    OwnHosts hosts = new OwnHosts(allowedHosts);
    ApiPath api = new ApiPath(apiPath(), path);
    try (LocalServer server = new LocalServer(proxy == null ? port() : 0, hosts, site);
        ApiProxy front = proxy == null ? null : new ApiProxy(port(), server, api, proxy)) {
      // Not through the log, which "mvn -q" would hide.
      System.out.println(
          "Serving at http://127.0.0.1:%d%s (Ctrl+C stops it)"
              .formatted(front == null ? server.port() : front.port(), path));
      activity.untilInterrupted();
    }
  }

  private int port() {
    String text = port == null || port.isBlank() ? "8080" : port.strip();
    if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65535) {
      throw new BuildException("The port \"" + port + "\" must be a number from 0 to 65535.");
    }
    return Integer.parseInt(text);
  }
}
