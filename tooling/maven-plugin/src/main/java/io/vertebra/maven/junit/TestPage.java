package io.vertebra.maven.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.sun.net.httpserver.HttpExchange;
import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.serve.LocalServer;
import io.vertebra.maven.serve.StaticFiles;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Serves a bundle of tests to Chromium, and passes on what the harness posts back. */
final class TestPage {
  /** Beyond a test's own time-out, which a page stuck in a loop cannot enforce. */
  private static final Duration GRACE = Duration.ofSeconds(45);

  private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
  private final StaticFiles files;

  /** News since the last message, and the test that starts now, which is null at the end. */
  private record Message(
      List<String> output, List<Result> results, String next, long timeout, boolean first) {}

  TestPage(Bundle bundle, String templates, String apiPath) {
    String page = FileTrees.text(FileTrees.resource(TestPage.class, "index.html"));
    Map<String, byte[]> content =
        Map.of(
            "index.html", page.replace("</head>", templates + "</head>").getBytes(UTF_8),
            "harness.js", FileTrees.resource(TestPage.class, "harness.js"),
            "tests.js", bundle.code().getBytes(UTF_8));
    files = new StaticFiles("/", apiPath, path -> Optional.ofNullable(content.get(path)));
  }

  void run(Report report, Consumer<String> log) throws InterruptedException {
    try (LocalServer server = new LocalServer(0, this::handle);
        Chromium browser = new Chromium(server.url("/"))) {
      Message last = new Message(List.of(), List.of(), "start-up", 0, true);
      for (int count = 0; last.next() != null; count++) {
        Message message = await(browser, last);
        if (message.first() && count > 0) {
          throw new BuildException("The page was reloaded during " + last.next() + ".");
        }
        message.output().forEach(log);
        message.results().forEach(report::add);
        last = message;
      }
    }
  }

  private Message await(Chromium browser, Message last) throws InterruptedException {
    Instant deadline = Instant.now().plus(GRACE).plusMillis(last.timeout());
    while (Instant.now().isBefore(deadline)) {
      Message message = messages.poll(200, TimeUnit.MILLISECONDS);
      if (message != null) {
        return message;
      }
      if (!browser.isRunning()) {
        throw new BuildException(
            "The browser stopped during " + last.next() + ":\n" + browser.output());
      }
    }
    throw new BuildException(
        "The page fell silent during "
            + last.next()
            + ": it is stuck in a loop, has crashed, or has navigated away.");
  }

  private void handle(HttpExchange exchange) throws IOException {
    if (exchange.getRequestURI().getPath().equals("/.vertebra/results")) {
      String json = FileTrees.text(exchange.getRequestBody().readAllBytes());
      messages.add(new Gson().fromJson(json, Message.class));
      exchange.sendResponseHeaders(204, -1);
    } else {
      exchange.getResponseHeaders().set("Content-Security-Policy", StaticFiles.STRICT_POLICY);
      files.handle(exchange);
    }
  }
}
