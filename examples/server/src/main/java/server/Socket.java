package server;

import io.javalin.websocket.WsConfig;
import java.io.IOException;
import org.eclipse.jetty.util.Blocker;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import vertebra.event.Subscription;
import vertebra.server.Backend;
import vertebra.server.Caller;
import vertebra.server.LiveClient;

/** A WebSocket that follows the change log. */
record Socket(Session session) implements LiveClient {
  static void serve(WsConfig socket, Backend backend) {
    socket.onConnect(
        open ->
            open.attribute(
                "following",
                backend.follow(
                    Caller.anonymous(), open.queryParam("since"), new Socket(open.session))));
    socket.onClose(closed -> closed.<Subscription>attribute("following").close());
  }

  @Override
  public void send(String frame) throws IOException {
    try (Blocker.Callback sent = Blocker.callback()) {
      session.sendText(frame, Callback.from(sent::succeeded, sent::failed));
      sent.block();
    }
  }

  @Override
  public void disconnect() {
    session.disconnect();
  }
}
