package io.vertebra.maven.junit;

import io.vertebra.maven.serve.StaticFiles;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A headless Chromium with a profile of its own, showing one page. */
public final class Chromium implements AutoCloseable {
  private static final List<String> NAMES =
      List.of(
          "chromium",
          "chromium-browser",
          "google-chrome",
          "google-chrome-stable",
          "chrome",
          "chrome.exe");
  private static final List<String> USUAL_PLACES =
      List.of(
          "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
          "/Applications/Chromium.app/Contents/MacOS/Chromium",
          "C:/Program Files/Google/Chrome/Application/chrome.exe");
  private static final String FLAGS =
      """
      --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
      --disable-component-update --disable-sync --disable-extensions --disable-dev-shm-usage
      --disable-background-timer-throttling --disable-renderer-backgrounding --disable-breakpad
      --disable-ipc-flooding-protection --password-store=basic --use-mock-keychain
      --js-flags=--expose-gc --window-size=1280,800
      """;

  private final Path profile;
  private final Process process;
  private final Thread stopOnExit = new Thread(this::stop);

  /** The browser named by CHROME_BIN, or else the first on the PATH or in a usual place. */
  public static Path executable() {
    String chosen = System.getenv().getOrDefault("CHROME_BIN", "").strip();
    List<String> names = chosen.isEmpty() ? NAMES : List.of(chosen);
    Stream<File> onPath =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(folder -> names.stream().map(name -> new File(folder, name)));
    return Stream.concat(onPath, (chosen.isEmpty() ? USUAL_PLACES : names).stream().map(File::new))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .orElseThrow(
            () ->
                new BuildException(
                    chosen.isEmpty()
                        ? "Browser tests need Chromium or Chrome. Install one, name it in CHROME_BIN, or pass -Dvertebra.skipBrowserTests."
                        : "CHROME_BIN is \"" + chosen + "\", which is not a program."))
        .toPath();
  }

  Chromium(String url) {
    List<String> command = new ArrayList<>(List.of(executable().toString()));
    profile = FileTrees.temporaryFolder();
    command.addAll(List.of(FLAGS.split("\\s+")));
    // Chromium refuses to start as root with its sandbox on, and most CI runners forbid the
    // sandbox.
    if (System.getProperty("user.name").equals("root") || System.getenv("CI") != null) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of("--user-data-dir=" + profile, url));
    try {
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(profile.resolve("output.log").toFile())
              .start();
    } catch (IOException e) {
      throw new BuildException("Cannot start " + command.get(0) + ": " + e.getMessage(), e);
    }
    Runtime.getRuntime().addShutdownHook(stopOnExit);
  }

  boolean isRunning() {
    return process.isAlive();
  }

  String output() {
    return StaticFiles.in(profile).apply("output.log").map(FileTrees::text).orElse("");
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(stopOnExit);
    stop();
  }

  private void stop() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
    FileTrees.delete(profile);
  }
}
