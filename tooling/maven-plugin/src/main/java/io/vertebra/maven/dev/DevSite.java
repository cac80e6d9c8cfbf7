package io.vertebra.maven.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.vertebra.maven.compile.BrowserCompiler;
import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.compile.Project;
import io.vertebra.maven.serve.StaticFiles;
import io.vertebra.maven.site.IndexPage;
import io.vertebra.maven.site.Site;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Serves the latest good build of an app, and streams the outcome of each build to its pages. */
public final class DevSite implements HttpHandler {
  private static final String CLIENT = ".vertebra/dev.js";

  private final BrowserCompiler compiler;
  private final Sources sources;
  private final String mainClass;
  private final Site site;
  private final Consumer<String> log;
  private final Watcher watcher;
  private final String base;
  private final StaticFiles files;

  private volatile Build build = new Build("", null, null, null);

  private volatile Map<String, byte[]> libraryFiles = Map.of();

  /** The page and bundle are those of the last build that succeeded; the error is the latest's. */
  private record Build(String id, IndexPage page, Bundle bundle, String error) {}

  /**
   * What the app is built from.
   *
   * @param watched the project's source folders, less those that are generated
   * @param generate fills the generated ones, before each build
   */
  public record Sources(Project project, List<Path> watched, Runnable generate) {}

  public DevSite(
      BrowserCompiler compiler,
      Sources sources,
      String mainClass,
      Site site,
      Consumer<String> log) {
    this.compiler = compiler;
    this.sources = sources;
    this.mainClass = mainClass;
    this.site = site;
    this.log = log;
    watcher =
        new Watcher(Stream.concat(sources.watched().stream(), Stream.of(site.shell())).toList());
    base = site.page().base().orElse("/");
    files = new StaticFiles(base, site.apiPath(), this::content);
    publish(new Build("none", site.page(), null, null));
    if (rebuild()) {
      compiler.warmUp(sources.project(), mainClass);
    }
  }

  /** The path that the app is served under. */
  public String base() {
    return base;
  }

  /** Rebuilds after each save, until the thread is interrupted. */
  public void watch() throws InterruptedException {
    while (true) {
      watcher.awaitChange();
      rebuild();
    }
  }

  private boolean rebuild() {
    Instant start = Instant.now();
    try {
      sources.generate().run();
      libraryFiles = site.libraryFiles();
      Bundle bundle = compiler.bundle(sources.project(), mainClass, Mode.PLAIN);
      publish(new Build(start.toString(), site.page(), bundle, null));
      log.accept("Built in " + Duration.between(start, Instant.now()).toMillis() + " ms");
      return true;
    } catch (RuntimeException | com.google.j2cl.common.InternalCompilerError e) {
      // Half-written code can crash a compiler as well as fail in it, and neither may end the loop.
      String error = e instanceof BuildException ? e.getMessage() : "The compiler crashed: " + e;
      publish(new Build(build.id(), build.page(), build.bundle(), error));
      log.accept(error);
      return false;
    }
  }

  private synchronized void publish(Build next) {
    build = next;
    notifyAll();
  }

  private synchronized Build awaitOther(Build seen) throws InterruptedException {
    while (build == seen) {
      wait();
    }
    return build;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    if (!exchange.getRequestURI().getPath().equals(base + ".vertebra/builds")) {
      files.handle(exchange);
      return;
    }
    exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
    exchange.sendResponseHeaders(200, 0);
    try {
      for (Build latest = build; ; latest = awaitOther(latest)) {
        JsonObject event = new JsonObject();
        event.addProperty("id", latest.id());
        event.addProperty("error", latest.error());
        exchange.getResponseBody().write(("retry: 500\ndata: " + event + "\n\n").getBytes(UTF_8));
        exchange.getResponseBody().flush();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Optional<byte[]> content(String path) {
    Build latest = build;
    Optional<Bundle> bundle = Optional.ofNullable(latest.bundle());
    return switch (path) {
      case "index.html" ->
          Optional.of(
              latest
                  .page()
                  .withBase(base)
                  .withScript(CLIENT + "?" + latest.id())
                  .html()
                  .getBytes(UTF_8));
      case Site.BUNDLE ->
          Optional.of(
              (bundle.map(Bundle::code).orElse("") + "//# sourceMappingURL=app.js.map")
                  .getBytes(UTF_8));
      case "app.js.map" -> bundle.map(found -> found.sourceMap().getBytes(UTF_8));
      case CLIENT -> Optional.of(FileTrees.resource(DevSite.class, "dev.js"));
      default ->
          Optional.ofNullable(libraryFiles.get(path))
              .or(() -> StaticFiles.in(site.shell()).apply(path));
    };
  }
}
