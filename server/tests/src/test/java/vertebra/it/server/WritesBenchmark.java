package vertebra.it.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertEquals;

import bench.BenchApp;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.Test;
import vertebra.json.Json;

/** What "bin/bench writes" runs. It fails on a wrong result, and never on a slow one. */
public class WritesBenchmark {
  private static final int ROUNDS = Integer.getInteger("vertebra.rounds", 5);
  private static final int WARM_UP_SECONDS = 40;
  private static final int ROUND_SECONDS = 3;
  private static final int CLIENTS = 16;
  private static final String BODY =
      "{\"text\":\"Water the ferns, and oil the gate before the rain.\"}";

  @Test
  public void measure() throws IOException {
    double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Writes a second from %d clients, median of %d rounds. %d cores, with a load of %.1f before."
            .formatted(CLIENTS, ROUNDS, Runtime.getRuntime().availableProcessors(), load));
    lines.add("| Database | Bare | With the starter | Ratio | Lowest and highest round |");
    lines.add("|---|---:|---:|---:|---:|");
    lines.add(row("PostgreSQL", Postgres::newDatabase));
    lines.add(row("SQLite", () -> "jdbc:sqlite:memos.db?journal_mode=WAL&synchronous=FULL"));
    Files.write(Path.of("target/writes.txt"), lines);
  }

  private static String row(String name, Supplier<String> database) {
    try (Side bare = new Side(database.get(), false);
        Side starter = new Side(database.get(), true)) {
      bare.rate(WARM_UP_SECONDS);
      starter.rate(WARM_UP_SECONDS);
      List<Double> without = new ArrayList<>();
      List<Double> with = new ArrayList<>();
      List<Double> ratios = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        without.add(bare.rate(ROUND_SECONDS));
        with.add(starter.rate(ROUND_SECONDS));
        ratios.add(with.get(round) / without.get(round));
      }
      bare.check();
      starter.check();
      List.of(without, with, ratios).forEach(each -> each.sort(null));
      int middle = ROUNDS / 2;
      return "| %s | %,.0f | %,.0f | %.2f | %.2f to %.2f |"
          .formatted(
              name,
              without.get(middle),
              with.get(middle),
              ratios.get(middle),
              ratios.get(0),
              ratios.get(ROUNDS - 1));
    }
  }

  private static final class Side implements AutoCloseable {
    private final ChildApp app;
    private final boolean withStarter;
    private long answered;

    Side(String database, boolean withStarter) {
      this.withStarter = withStarter;
      String excluded = withStarter ? "" : "vertebra.spring.VertebraAutoConfiguration";
      app =
          new ChildApp(
              BenchApp.class,
              Scratch.folder(),
              "security|actuator|boot-micrometer",
              4,
              List.of(
                  "--spring.datasource.url=" + database,
                  "--spring.datasource.hikari.maximum-pool-size="
                      + (database.contains("sqlite") ? 1 : 10),
                  "--spring.jpa.hibernate.ddl-auto=update",
                  "--server.tomcat.max-keep-alive-requests=-1",
                  "--spring.autoconfigure.exclude=" + excluded));
    }

    double rate(int seconds) {
      long start = System.nanoTime();
      long end = start + seconds * 1_000_000_000L;
      long count =
          Threads.atOnce(CLIENTS, i -> writeUntil(end)).stream().mapToLong(each -> each).sum();
      answered += count;
      return count * 1e9 / (double) (System.nanoTime() - start);
    }

    /** Every answer stands for a row, and only the starter knows a repeat. */
    void check() {
      Visitor user = app.visitor();
      assertEquals(Json.of((double) answered), user.get("/api/count").json(200));
      Json first = user.send("POST", "/api/memos", BODY, Visitor.KEY, "k").json(201);
      Json repeat = user.send("POST", "/api/memos", BODY, Visitor.KEY, "k").json(201);
      assertEquals(withStarter, first.equals(repeat));
    }

    /** On a bare socket, since the clients share the cores with the server and the database. */
    private long writeUntil(long end) {
      try (Socket socket = new Socket("127.0.0.1", app.port)) {
        socket.setTcpNoDelay(true);
        var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
        long count = 0;
        for (; System.nanoTime() < end; count++) {
          String request =
              "POST /api/memos HTTP/1.1\r\nHost: bench\r\nContent-Type: application/json\r\n"
                  + ("Idempotency-Key: \"" + UUID.randomUUID() + "\"\r\n")
                  + ("Content-Length: " + BODY.length() + "\r\n\r\n" + BODY);
          socket.getOutputStream().write(request.getBytes(ISO_8859_1));
          assertEquals("HTTP/1.1 201", in.readLine().strip());
          skipRest(in);
        }
        return count;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private static void skipRest(BufferedReader in) throws IOException {
      long length = -1;
      for (String header = in.readLine(); !header.isEmpty(); header = in.readLine()) {
        length =
            header.startsWith("Content-Length: ") ? Long.parseLong(header.substring(16)) : length;
      }
      if (length >= 0) {
        assertEquals(length, in.skip(length));
        return;
      }
      for (long chunk = 1; chunk > 0; ) {
        chunk = Long.parseLong(in.readLine(), 16);
        assertEquals(chunk + 2, in.skip(chunk + 2));
      }
    }

    @Override
    public void close() {
      app.close();
    }
  }
}
