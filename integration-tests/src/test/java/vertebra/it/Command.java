package vertebra.it;

import static org.junit.Assert.assertTrue;

import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program that a test starts, with its output kept in a file. */
final class Command implements AutoCloseable {
  private final Process process;
  private final Path log;

  Command(Path folder, List<String> words) throws IOException {
    log = Files.createTempFile("vertebra", ".log");
    process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  String output() throws IOException {
    return FileTrees.text(Files.readAllBytes(log));
  }

  /** Waits for the program to succeed, and returns what it printed. */
  String finish() throws IOException, InterruptedException {
    boolean ended = process.waitFor(10, TimeUnit.MINUTES);
    assertTrue(output(), ended && process.exitValue() == 0);
    return output();
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
    process.onExit().join();
    Files.delete(log);
  }
}
