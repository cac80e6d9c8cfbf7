package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Adapter;
import vertebra.model.Collection;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.Deferred;

/** A transport and a remote adapter, on which the test plays the server. */
public abstract class LiveFixture extends MemoFixture {
  final Wire wire = new Wire();
  final Remote remote = new Remote();
  final LiveConnection live = new LiveConnection(wire);

  /** A collection that is connected, and has fetched {@code records}. */
  Collection<Memo> connected(String records) {
    Collection<Memo> memos = open(live.channel("memos", remote));
    wire.accept("{'type':'ready','cursor':'c0'}");
    remote.answerList(records);
    return memos;
  }

  void push(String fields) {
    wire.send("{'channel':'memos'," + fields + "}");
  }

  static final class Wire implements LiveTransport {
    /** What each attempt asked to catch up from. */
    final List<String> cursors = new ArrayList<>();

    Receiver receiver;
    Runnable networkChanged;
    int open;

    @Override
    public Subscription connect(String cursor, Receiver next) {
      cursors.add(cursor == null ? "none" : cursor);
      receiver = next;
      open++;
      return Subscription.of(() -> open--);
    }

    @Override
    public Subscription onNetworkChange(Runnable listener) {
      networkChanged = listener;
      return Subscription.of(() -> networkChanged = null);
    }

    void accept(String firstFrame) {
      receiver.opened();
      send(firstFrame);
    }

    void send(String frame) {
      receiver.received(frame.replace('\'', '"'));
    }
  }

  static final class Remote implements Adapter {
    final List<Deferred<Page>> lists = new ArrayList<>();
    final List<Deferred<Reply>> requests = new ArrayList<>();

    @Override
    public Async<Page> list(Query query) {
      lists.add(new Deferred<>());
      return lists.get(lists.size() - 1);
    }

    @Override
    public Async<Reply> read(String id) {
      return write(null);
    }

    @Override
    public Async<Reply> write(Write write) {
      requests.add(new Deferred<>());
      return requests.get(requests.size() - 1);
    }

    void answerList(String records) {
      lists
          .remove(0)
          .succeed(Page.of(json(records), Origin.SERVER).withVersions(Remote::versionOf));
    }

    void answer(String record, String version) {
      requests.remove(0).succeed(Reply.of(json(record), Origin.SERVER).withVersion(version));
    }

    private static String versionOf(Json record) {
      return record.get("v") == null ? null : "\"" + record.get("v") + "\"";
    }
  }
}
