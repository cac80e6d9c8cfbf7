package vertebra.model;

import vertebra.event.EventType;
import vertebra.json.Json;
import vertebra.state.Async;

/** The loading of one model. It waits for the model's earlier writes, which may bring its id. */
final class ModelFetch extends Operation {
  private final Model model;
  private final ModelSync sync;
  private final Adapter adapter;

  private ModelFetch(Model model, Adapter adapter) {
    this.model = model;
    this.sync = model.sync();
    this.adapter = adapter;
  }

  /** Loads through {@code chosen}, or with null through the model's usual adapter. */
  static Async<Void> run(Model model, Adapter chosen) {
    Adapter adapter = model.sync().adapter(chosen);
    return adapter == null
        ? Async.succeeded(null)
        : model.own(new ModelFetch(model, adapter).start());
  }

  @Override
  Async<Void> begin() {
    return sync.line.join(Async.succeeded(null)).then(now -> adapter.afterWrites(this::read));
  }

  private Async<Void> read() {
    int news = sync.news;
    int serial = ++sync.readsSent;
    fire(ModelEvents.REQUEST, model);
    // If a write or push came meanwhile, nothing tells which of the two is the later: ask again.
    return adapter
        .read(model.id)
        .then(reply -> sync.news == news ? apply(reply, serial) : begin());
  }

  private Async<Void> apply(Reply reply, int serial) {
    Json record = reply.record();
    if (serial > sync.readApplied && record != null && !record.isNull()) {
      sync.readApplied = serial;
      new Incoming(model, model.parse(record)).apply(reply.origin());
    }
    return Async.succeeded(null);
  }

  @Override
  <T> void fire(EventType<T> type, T payload) {
    model.fire(type, payload);
  }

  @Override
  Model subject() {
    return model;
  }
}
