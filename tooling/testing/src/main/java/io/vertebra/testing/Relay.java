package io.vertebra.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The network between browsers and an {@link ExampleServer}: a loopback port that passes bytes on
 * until it is cut. Unlike a browser's offline switch, that also ends WebSockets and reaches service
 * workers.
 *
 * <pre>{@code
 * Relay train = server.newRelay();
 * Page page = browser.open(train.url(""));
 * train.cut();
 * }</pre>
 */
public final class Relay {
  /** What to do about the next write, either once it is passed on or when its answer begins. */
  private record Ambush(boolean awaitsAnswer, Runnable action) {}

  private final ServerSocket entrance;
  private final int target;
  private final Set<Socket> sockets = new HashSet<>();
  private final AtomicReference<Ambush> armed = new AtomicReference<>();
  private boolean open = true;

  /** The connection that carries the ambushed write. While there is one, clients hear nothing. */
  private volatile Socket caught;

  private volatile Ambush sprung;

  Relay(int target) {
    this.target = target;
    try {
      entrance = new ServerSocket(0, 100, InetAddress.getByName("127.0.0.1"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    inBackground(this::accept);
  }

  /** The address of a path, given without a leading slash. */
  public String url(String path) {
    return "http://127.0.0.1:" + entrance.getLocalPort() + "/" + path;
  }

  /** Drops every connection, and each new one until {@link #mend}. */
  public synchronized void cut() {
    open = false;
    sockets.forEach(Relay::closeQuietly);
    sockets.clear();
  }

  /** Lets connections through again. */
  public synchronized void mend() {
    open = true;
  }

  void ambushNextWrite(boolean awaitsAnswer, Runnable action) {
    armed.set(new Ambush(awaitsAnswer, action));
  }

  void close() {
    cut();
    closeQuietly(entrance);
  }

  private void accept() {
    while (!entrance.isClosed()) {
      try {
        connect(entrance.accept());
      } catch (IOException expected) {
        // The relay was closed, or the server is down.
      }
    }
  }

  private synchronized void connect(Socket client) throws IOException {
    Socket server;
    try {
      server = open ? new Socket("127.0.0.1", target) : null;
    } catch (IOException down) {
      server = null;
    }
    if (server == null) {
      client.close();
      return;
    }
    Socket reached = server;
    for (Socket each : Set.of(client, server)) {
      each.setTcpNoDelay(true);
      sockets.add(each);
    }
    inBackground(() -> pump(client, reached, true));
    inBackground(() -> pump(reached, client, false));
  }

  private void pump(Socket from, Socket to, boolean towardsServer) {
    byte[] buffer = new byte[65_536];
    try (from;
        to) {
      for (int size; (size = from.getInputStream().read(buffer)) >= 0; ) {
        if (towardsServer) {
          boolean strikesNow = catches(to, buffer, size) && !sprung.awaitsAnswer();
          to.getOutputStream().write(buffer, 0, size);
          if (strikesNow) {
            strike();
          }
        } else if (caught == null) {
          to.getOutputStream().write(buffer, 0, size);
        } else if (caught == from && sprung.awaitsAnswer()) {
          strike();
        }
      }
    } catch (IOException expected) {
      // Either side has gone, and now both are closed.
    }
  }

  private boolean catches(Socket server, byte[] request, int size) {
    String start = new String(request, 0, Math.min(size, 16), ISO_8859_1);
    Ambush ambush =
        start.matches("(?s)(POST|PUT|PATCH|DELETE) /api/.*") ? armed.getAndSet(null) : null;
    if (ambush != null) {
      sprung = ambush;
      caught = server;
    }
    return ambush != null;
  }

  private synchronized void strike() {
    cut();
    caught = null;
    sprung.action().run();
    mend();
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "relay");
    thread.setDaemon(true);
    thread.start();
  }

  private static void closeQuietly(AutoCloseable connection) {
    try {
      connection.close();
    } catch (Exception expected) {
      // It is of no more use either way.
    }
  }
}
