package chat;

import models.Message;
import vertebra.browser.IndexedDb;
import vertebra.browser.Offline;
import vertebra.browser.Rest;
import vertebra.browser.WebSocketTransport;
import vertebra.event.Owner;
import vertebra.model.Adapter;
import vertebra.model.Collection;
import vertebra.sync.LiveConnection;
import vertebra.sync.RestAdapter;
import vertebra.sync.offline.Outbox;

/** The app's data: stored in the browser, sent through an outbox and updated over a WebSocket. */
final class Store extends Owner {
  private final RestAdapter api = Rest.defaults().withHost("/api").versionedBy("version");
  private final LiveConnection live =
      own(new LiveConnection(WebSocketTransport.at("/api/changes")));

  final Outbox outbox = own(Offline.outbox(IndexedDb.named("vertebra-chat")));
  final Collection<Room> rooms = own(new Collection<>(Room::new, adapter("channels")));
  final Profile profile = own(new Profile());

  private final Adapter messages = adapter("messages");

  /** An empty collection, which follows the messages of whichever channel it fetches. */
  Collection<Message> newMessageList() {
    return new Collection<>(Message::new, messages);
  }

  boolean isOffline() {
    return live.state() == LiveConnection.State.DISCONNECTED || !outbox.isOnline();
  }

  private Adapter adapter(String name) {
    return outbox.adapter(name, live.channel(name, api.at(name)));
  }
}
