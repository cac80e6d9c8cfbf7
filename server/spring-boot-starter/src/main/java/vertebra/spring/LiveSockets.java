package vertebra.spring;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.handler.AbstractWebSocketHandler;
import org.springframework.web.socket.server.HandshakeHandler;
import org.springframework.web.socket.server.support.DefaultHandshakeHandler;
import org.springframework.web.socket.server.support.OriginHandshakeInterceptor;
import org.springframework.web.socket.server.support.WebSocketHttpRequestHandler;
import vertebra.event.Subscription;
import vertebra.server.Backend;
import vertebra.server.Call;
import vertebra.server.LiveClient;
import vertebra.server.Problem;
import vertebra.server.Topic;

/** The live channel: WebSockets that follow the change log for as long as their login lasts. */
final class LiveSockets {
  private final Backend backend;
  private final Logins logins;
  private final Sessions sessions;
  private final Duration maxAge;
  private final HandshakeHandler handshakes = new DefaultHandshakeHandler();

  LiveSockets(Backend backend, Logins logins, Sessions sessions, Duration maxAge) {
    this.backend = backend;
    this.logins = logins;
    this.sessions = sessions;
    this.maxAge = maxAge;
  }

  void open(HttpServletRequest request, HttpServletResponse response, Supplier<Set<Topic>> readable)
      throws IOException, ServletException {
    if (!"websocket".equalsIgnoreCase(request.getHeader("Upgrade"))) {
      throw new Problem(426, "Connect with a WebSocket.");
    }
    if (!isWelcome(request, response)) {
      throw new Problem(403, "Pages of other sites may not follow changes.");
    }
    Call call = logins.callOf(request);
    BooleanSupplier signedIn = call.caller().isAnonymous() ? () -> true : loginOf(request);
    var upgrade =
        new WebSocketHttpRequestHandler(new Socket(call, readable.get(), signedIn), handshakes);
    // The origin has been judged above.
    upgrade.setHandshakeInterceptors(List.of(new OriginHandshakeInterceptor(List.of("*"))));
    upgrade.handleRequest(request, response);
  }

  /** A browser sends cookies with any site's WebSocket, and heeds no CORS header in its answer. */
  private static boolean isWelcome(HttpServletRequest request, HttpServletResponse response) {
    return !CorsUtils.isCorsRequest(request)
        || request.getHeader("Origin").endsWith("://" + request.getHeader("Host"))
        || "true".equals(response.getHeader("Access-Control-Allow-Credentials"));
  }

  /** With no session there is nothing to ask, so the browser has to show its credentials again. */
  private BooleanSupplier loginOf(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    if (session != null && !session.isNew()) {
      return sessions.watch(session);
    }
    Instant end = Instant.now().plus(maxAge);
    return () -> Instant.now().isBefore(end);
  }

  private final class Socket extends AbstractWebSocketHandler implements LiveClient {
    private final Call call;
    private final Set<Topic> readable;
    private final BooleanSupplier signedIn;
    private volatile WebSocketSession session;
    private volatile Subscription following;

    Socket(Call call, Set<Topic> readable, BooleanSupplier signedIn) {
      this.call = call;
      this.readable = readable;
      this.signedIn = signedIn;
    }

    @Override
    public void afterConnectionEstablished(WebSocketSession opened) {
      session = opened;
      following = backend.follow(call.caller(), call.parameter("since"), this);
    }

    @Override
    public void afterConnectionClosed(WebSocketSession closed, CloseStatus status) {
      if (following != null) {
        following.close();
      }
    }

    @Override
    public void send(String frame) throws IOException {
      try {
        session.sendMessage(new TextMessage(frame));
      } catch (IllegalStateException closed) {
        throw new IOException(closed);
      }
    }

    @Override
    public void disconnect() {
      try {
        session.close(CloseStatus.GOING_AWAY);
      } catch (IOException expected) {
        // It is gone already.
      }
    }

    @Override
    public boolean isSignedIn() {
      return signedIn.getAsBoolean();
    }

    @Override
    public boolean mayFollow(Topic topic) {
      return readable.contains(topic);
    }
  }
}
