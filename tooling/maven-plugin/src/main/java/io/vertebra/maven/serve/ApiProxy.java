package io.vertebra.maven.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertebra.maven.support.BuildException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * Puts a site and an API server behind one port. It reads a request's head to choose between them
 * and then copies bytes both ways, so WebSockets, event streams and uploads all pass unchanged.
 */
public final class ApiProxy implements AutoCloseable {
  private static final int MOST_HEAD_BYTES = 64 * 1024;
  private static final Pattern HOST = Pattern.compile("(?im)^Host:(.*)");

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final ServerSocket listener;
  private final URI site;
  private final OwnHosts hosts;
  private final ApiPath apiPath;
  private final URI api;

  /** Sends the API's requests to {@code api} and the rest to {@code site}, whose names it takes. */
  public ApiProxy(int port, LocalServer site, ApiPath apiPath, String api) {
    this.site = URI.create(site.url(""));
    hosts = site.hosts;
    this.apiPath = apiPath;
    this.api = origin(api.strip());
    try {
      listener = new ServerSocket(port, 0, LocalServer.loopback(port).getAddress());
    } catch (IOException e) {
      throw LocalServer.cannotListen(port, e);
    }
    threads.execute(this::accept);
  }

  private static URI origin(String address) {
    if (!address.matches("https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+\\])(:\\d{1,5})?/?")) {
      throw new BuildException(
          "The proxy \""
              + address
              + "\" must be a server's address with no path, such as http://localhost:7070.");
    }
    return URI.create(address);
  }

  public int port() {
    return listener.getLocalPort();
  }

  private void accept() {
    try {
      while (true) {
        Socket client = listener.accept();
        threads.execute(() -> relay(client));
      }
    } catch (IOException expected) {
      // Closed.
    }
  }

  private void relay(Socket client) {
    try (client) {
      InputStream request = new BufferedInputStream(client.getInputStream());
      String head = readHead(request);
      if (!hosts.accept(HOST.matcher(head).results().map(host -> host.group(1)).toList())) {
        answer(client, request, "403 Forbidden", OwnHosts.REFUSAL);
        return;
      }
      URI target = apiPath.covers(head.replaceFirst("(?s)\\S+ ([^? ]*).*", "$1")) ? api : site;
      Socket server;
      try {
        server = connect(target);
      } catch (IOException e) {
        answer(
            client, request, "502 Bad Gateway", "Cannot reach " + target + ": " + e.getMessage());
        return;
      }
      try (server) {
        client.setTcpNoDelay(true);
        server.setTcpNoDelay(true);
        server.getOutputStream().write(forwarded(head, target).getBytes(ISO_8859_1));
        threads.execute(() -> copyRequest(request, server));
        InputStream reply = new BufferedInputStream(server.getInputStream());
        client.getOutputStream().write(closing(readHead(reply)).getBytes(ISO_8859_1));
        reply.transferTo(client.getOutputStream());
      }
    } catch (IOException expected) {
      // One side hung up, and closing the sockets tells the other.
    }
  }

  private static void answer(Socket client, InputStream request, String status, String text)
      throws IOException {
    String head =
        "HTTP/1.1 " + status + "\r\nContent-Type: text/plain\r\nConnection: close\r\n\r\n";
    client.getOutputStream().write((head + text).getBytes(UTF_8));
    // Closing with a body unread would reset the connection and lose the reply.
    client.shutdownOutput();
    request.transferTo(OutputStream.nullOutputStream());
  }

  private static void copyRequest(InputStream request, Socket server) {
    try (server) {
      request.transferTo(server.getOutputStream());
    } catch (IOException expected) {
      // The reply has ended.
    }
  }

  private static String readHead(InputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
      int next = in.read();
      if (next < 0 || head.length() > MOST_HEAD_BYTES) {
        throw new IOException("Not an HTTP message");
      }
      head.append((char) next);
    }
    return head.toString();
  }

  // A local server keeps the browser's Host, so that its origin checks and redirects still fit.
  private static String forwarded(String head, URI target) {
    return Set.of("localhost", "127.0.0.1", "[::1]").contains(target.getHost())
        ? closing(head)
        : closing(head).replaceFirst("(?im)^Host:.*", "Host: " + target.getAuthority());
  }

  // One request to a connection, since the next might be meant for the other server.
  private static String closing(String head) {
    return Pattern.compile("(?im)^Upgrade: *websocket").matcher(head).find()
        ? head
        : head.replaceAll("(?im)^(Connection|Keep-Alive|Upgrade):.*\r\n", "")
            .replaceFirst("\r\n", "\r\nConnection: close\r\n");
  }

  private static Socket connect(URI target) throws IOException {
    if (target.getScheme().equals("http")) {
      return new Socket(target.getHost(), target.getPort() < 0 ? 80 : target.getPort());
    }
    int port = target.getPort() < 0 ? 443 : target.getPort();
    SSLSocket socket =
        (SSLSocket) SSLSocketFactory.getDefault().createSocket(target.getHost(), port);
    SSLParameters parameters = socket.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    socket.setSSLParameters(parameters);
    socket.startHandshake();
    return socket;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
  }
}
