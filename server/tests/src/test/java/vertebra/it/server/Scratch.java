package vertebra.it.server;

import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** What several test classes share, and what is cleared away, newest first, as the JVM ends. */
final class Scratch {
  private static final Deque<Runnable> CLEANING = new ConcurrentLinkedDeque<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> CLEANING.forEach(Runnable::run)));
  }

  private Scratch() {}

  static void atExit(Runnable step) {
    CLEANING.push(step);
  }

  /** An empty folder outside the checkout. */
  static Path folder() {
    try {
      Path folder = Files.createTempDirectory("vertebra");
      atExit(() -> FileTrees.delete(folder));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
