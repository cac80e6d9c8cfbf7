package io.vertebra.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A real nginx on a free loopback port, which its configuration names as {@code @PORT@}.
 *
 * <pre>{@code
 * try (Nginx nginx = new Nginx(folder, Files.readString(configuration))) {
 *   browser.open("http://127.0.0.1:" + nginx.port() + "/");
 * }
 * }</pre>
 */
public final class Nginx implements AutoCloseable {
  private final Process process;
  private final int port;

  /**
   * Starts nginx with its files in {@code home}. It must be configured to stay in the foreground.
   */
  public Nginx(Path home, String configuration) {
    String program = Files.exists(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx";
    Path log = home.resolve("nginx.log");
    try {
      InetAddress loopback = InetAddress.getByName("127.0.0.1");
      try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
        port = free.getLocalPort();
      }
      Files.writeString(home.resolve("nginx.conf"), configuration.replace("@PORT@", "" + port));
      process =
          new ProcessBuilder(program, "-p", home + "/", "-c", "nginx.conf", "-e", "stderr")
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      Wait.until("nginx listens", () -> !process.isAlive() || isListening(loopback));
      if (!process.isAlive()) {
        throw new AssertionError("nginx ended: " + Files.readString(log));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The port that it listens on. */
  public int port() {
    return port;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  private boolean isListening(InetAddress address) {
    try (Socket socket = new Socket(address, port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
