package vertebra.it.server;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A Spring application of this module in a process of its own, without some of the libraries. */
final class ChildApp implements AutoCloseable {
  final int port = Program.freePort();
  private final Program program;

  /**
   * {@code without} is a pattern for part of the name of each jar to leave out. A compiler level of
   * 1 starts soonest, and 4 runs fastest.
   */
  ChildApp(
      Class<?> application, Path home, String without, int compilerLevel, List<String> settings) {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !Pattern.compile(without).matcher(new File(entry).getName()).find())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> words =
        Program.java(
            "-XX:TieredStopAtLevel=" + compilerLevel,
            "-Djava.io.tmpdir=" + Scratch.folder(),
            "-cp",
            classPath,
            application.getName(),
            "--server.address=127.0.0.1",
            "--server.port=" + port);
    words.addAll(settings);
    program = new Program(home, Map.of(), words).until("Started " + application.getSimpleName());
  }

  Visitor visitor() {
    return new Visitor(URI.create("http://127.0.0.1:" + port));
  }

  @Override
  public void close() {
    program.close();
  }
}
