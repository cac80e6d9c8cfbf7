package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import vertebra.event.Subscription;
import vertebra.model.Collection;
import vertebra.state.Async;
import vertebra.sync.LiveConnection;
import vertebra.sync.LiveTransport;
import vertebra.sync.NetworkException;
import vertebra.sync.RestAdapter;

public class ReconnectionTest extends OfflineStory {
  private final List<LiveTransport.Receiver> sockets = new ArrayList<>();
  private Tab tab;
  private Collection<Item> items;

  @Before
  public void openWithALiveChannel() {
    tab = openBlank();
    LiveConnection live =
        tab.own(
            new LiveConnection(
                (cursor, receiver) -> {
                  sockets.add(receiver);
                  return Subscription.of(() -> {});
                }));
    RestAdapter rest = RestAdapter.over(request -> network.send(request)).at("/contacts");
    items =
        tab.own(
            new Collection<>(Item::new, tab.outbox.adapter("live", live.channel("live", rest))));
  }

  private void acceptLatestSocket(String greeting) {
    LiveTransport.Receiver socket = sockets.get(sockets.size() - 1);
    socket.opened();
    socket.received("{\"type\":\"" + greeting + "\"}");
    settle();
  }

  @Test
  public void whatChangedWhileTheSocketWasDownIsFetchedAndStored() {
    server.insert("contacts", "{'name':'Ada'}");
    server.insert("contacts", "{'name':'Bo'}");
    items.fetch();
    settle();
    acceptLatestSocket("ready");
    assertEquals("Ada Bo", names(items));

    sockets.get(0).closed();
    server.delete("contacts", "1");
    server.insert("contacts", "{'name':'Cy'}");
    for (int i = 0; i < 600 && sockets.size() == 1; i++) {
      clock.advance(100);
    }
    assertEquals("Ada Bo", names(items));
    acceptLatestSocket("reset");

    assertEquals("Bo Cy", names(items));
    tab.crash();
    network = request -> Async.failed(new NetworkException(request));
    openWithALiveChannel();
    items.fetch();
    settle();
    assertEquals("Bo Cy", names(items));
  }

  @Test
  public void aLiveChannelThatConnectsSendsWhatWasWaiting() {
    interceptNext("POST", request -> Async.failed(new NetworkException(request)));
    create(items, Item.named("Ada"));
    assertEquals(1, tab.outbox.size());

    acceptLatestSocket("ready");

    assertEquals("Ada", stored("1", "name"));
  }
}
