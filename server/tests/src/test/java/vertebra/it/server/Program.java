package vertebra.it.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertebra.testing.Wait;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A child process, which ends with this JVM at the latest. Its output is kept in target/logs. */
final class Program implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Process process;
  private final Path log;

  Program(Path folder, Map<String, String> environment, List<String> words) {
    try {
      log = Files.createTempFile(Files.createDirectories(Path.of("target/logs")), "", ".log");
      ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
      builder.environment().putAll(environment);
      process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Scratch.atExit(this::close);
  }

  /** The words that start a JVM, followed by these. */
  static List<String> java(String... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of(arguments));
    return words;
  }

  static int freePort() {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return free.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until it has printed these words. */
  Program until(String words) {
    Wait.until(
        "it prints " + words, PATIENCE, () -> !process.isAlive() || output().contains(words));
    if (!process.isAlive()) {
      throw new AssertionError(output());
    }
    return this;
  }

  /** Waits for it to succeed, and returns what it printed. */
  String finish() {
    Wait.until("it ends", PATIENCE, () -> !process.isAlive());
    if (process.exitValue() != 0) {
      throw new AssertionError(output());
    }
    return output();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  String output() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends it as a crash would. */
  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
