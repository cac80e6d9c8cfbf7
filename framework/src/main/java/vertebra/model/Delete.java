package vertebra.model;

import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Deferred;

/** The destruction of a model. {@link CustomDelete} adds the options. */
class Delete extends PendingWrite {
  Delete(Model model) {
    super(model);
  }

  /** Destroys through {@code chosen}, or with null through the model's usual adapter. */
  final Async<Void> run(Adapter chosen) {
    if (model.isNew() && !model.hasPendingWrites()) {
      start();
      Deferred<Void> later = new Deferred<>();
      Clock.current().after(0, () -> later.succeed(null));
      return later;
    }
    adapter = sync.adapter(chosen);
    return start();
  }

  @Override
  final void prepare() {
    if (!sync.destroyed) {
      model.fire(ModelEvents.BEFORE_DESTROY, model);
    }
  }

  @Override
  void announce() {
    keepOut();
    sync.discard();
  }

  /** Stops replies and pushes from bringing the record back while the delete is out. */
  final void keepOut() {
    sync.formerHolder = holder;
    if (holder != null && model.id != null) {
      holder.deleting.put(model.id, model);
    }
  }

  @Override
  final Write toWrite() {
    // The create ahead of this failed, or the record has gone already.
    return model.isNew() || sync.deleted
        ? null
        : Write.of(Write.Kind.DELETE, model.idAttribute().name, model.id, null);
  }

  @Override
  void accept(Reply reply) {
    sync.deleted = true;
  }

  @Override
  void finish(Throwable failure) {
    if (holder != null) {
      holder.deleting.remove(model.id);
      holder.deletions++;
    }
    super.finish(failure);
  }
}
