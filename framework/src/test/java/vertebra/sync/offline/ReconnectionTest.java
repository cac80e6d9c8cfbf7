package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.event.Subscription;
import vertebra.model.Collection;
import vertebra.state.Async;
import vertebra.sync.LiveConnection;
import vertebra.sync.LiveTransport;
import vertebra.sync.NetworkException;
import vertebra.sync.RestAdapter;

public class ReconnectionTest extends OfflineStory {
  @Test
  public void aLiveChannelThatConnectsSendsWhatWasWaiting() {
    List<LiveTransport.Receiver> sockets = new ArrayList<>();
    Tab tab = openBlank();
    LiveConnection live =
        tab.own(
            new LiveConnection(
                (cursor, receiver) -> {
                  sockets.add(receiver);
                  return Subscription.of(() -> {});
                }));
    RestAdapter rest = RestAdapter.over(request -> network.send(request)).at("/contacts");
    Collection<Item> items =
        tab.own(
            new Collection<>(Item::new, tab.outbox.adapter("live", live.channel("live", rest))));
    interceptNext("POST", request -> Async.failed(new NetworkException(request)));
    create(items, Item.named("Ada"));
    assertEquals(1, tab.outbox.size());

    sockets.get(0).opened();
    sockets.get(0).received("{\"type\":\"ready\"}");
    settle();

    assertEquals("Ada", stored("1", "name"));
  }
}
