package vertebra.model;

import vertebra.event.EventType;
import vertebra.json.Json;
import vertebra.state.Async;

/** The loading of one model. It waits for the model's earlier writes, which may bring its id. */
final class ModelFetch extends Operation {
  /** A record that is pushed all the time would otherwise be asked for without end. */
  private static final int MOST_REPEATS = 2;

  private final Model model;
  private final ModelSync sync;
  private final Adapter adapter;
  private int repeats;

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
    int writes = sync.writesConfirmed;
    int pushes = sync.pushesHeard;
    int serial = ++sync.readsSent;
    fire(ModelEvents.REQUEST, model);
    return adapter
        .read(model.id)
        .then(
            reply -> {
              // Nothing tells whether the reply is older than what came meanwhile, so ask again.
              boolean outdated =
                  sync.writesConfirmed != writes
                      || (sync.pushesHeard != pushes && ++repeats <= MOST_REPEATS);
              return outdated ? begin() : apply(reply, serial);
            });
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
