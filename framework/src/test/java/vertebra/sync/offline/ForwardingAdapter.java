package vertebra.sync.offline;

import java.util.List;
import vertebra.event.Subscription;
import vertebra.model.Adapter;
import vertebra.model.Feed;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;

/** An adapter that passes everything on, for tests that change one thing about it. */
public class ForwardingAdapter implements Adapter {
  private final Adapter inner;

  public ForwardingAdapter(Adapter inner) {
    this.inner = inner;
  }

  @Override
  public Async<Page> list(Query query) {
    return inner.list(query);
  }

  @Override
  public Async<Reply> read(String id) {
    return inner.read(id);
  }

  @Override
  public Async<Reply> write(Write write) {
    return inner.write(write);
  }

  @Override
  public int batchLimit() {
    return inner.batchLimit();
  }

  @Override
  public Async<List<Async<Reply>>> writeAll(List<Write> writes) {
    return inner.writeAll(writes);
  }

  @Override
  public Async<Void> whenReadyToList() {
    return inner.whenReadyToList();
  }

  @Override
  public Subscription watch(Feed feed) {
    return inner.watch(feed);
  }
}
