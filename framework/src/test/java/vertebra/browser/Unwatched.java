package vertebra.browser;

import vertebra.model.Adapter;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;

/** A tab that has not yet heard what the others did. */
final class Unwatched implements Adapter {
  private final Adapter inner;

  Unwatched(Adapter inner) {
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
}
