package vertebra.it.server;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One real PostgreSQL for all tests, with its default settings, on a free loopback port. */
final class Postgres {
  private static final boolean ROOT = System.getProperty("user.name").equals("root");
  private static int port;
  private static int databases;

  private Postgres() {}

  /** The JDBC address of a new, empty database, with the user in it. */
  static synchronized String newDatabase() {
    if (port == 0) {
      start();
    }
    String name = "test" + ++databases;
    try (Connection connection = DriverManager.getConnection(url("postgres"));
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + name);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return url(name);
  }

  private static String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=tests";
  }

  private static void start() {
    Path home = Scratch.folder();
    if (ROOT) {
      try {
        Files.setOwner(
            home,
            home.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    run(home, "initdb -D data -U tests -A trust -E UTF8 --no-locale --no-sync").finish();
    port = Program.freePort();
    run(home, "postgres -D data -h 127.0.0.1 -c unix_socket_directories= -p " + port)
        .until("ready to accept connections");
    // Before it is killed, so that it frees its shared memory.
    Scratch.atExit(() -> run(home, "pg_ctl -D data -m immediate stop").finish());
  }

  private static Program run(Path home, String command) {
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.set(0, programs().resolve(words.get(0)).toString());
    if (ROOT) {
      // It refuses to run as root.
      words.addAll(0, List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
    }
    return new Program(home, Map.of("LC_ALL", "C"), words);
  }

  /** On the path, or where Debian keeps them. */
  private static Path programs() {
    File[] versions = new File("/usr/lib/postgresql").listFiles();
    return Stream.concat(
            Arrays.stream(System.getenv("PATH").split(File.pathSeparator)).map(Path::of),
            Arrays.stream(versions == null ? new File[0] : versions)
                .map(version -> version.toPath().resolve("bin"))
                .sorted(Comparator.reverseOrder()))
        .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No PostgreSQL. Run tooling/install-test-tools."));
  }
}
