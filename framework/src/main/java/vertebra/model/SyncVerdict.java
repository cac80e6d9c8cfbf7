package vertebra.model;

import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Clock;
import vertebra.state.Deferred;

/**
 * The second half of a write made {@link ModelRequest#awaitingServer}, once its adapter holds it.
 */
final class SyncVerdict {
  private final Model model;
  private final ModelRequest options;
  private HeldWrite held;

  /** The write as it went to the adapter, if it was a create. */
  private Write create;

  SyncVerdict(Model model, ModelRequest options) {
    this.model = model;
    this.options = options;
  }

  void sent(Write write) {
    create = write.kind() == Write.Kind.CREATE ? write : null;
  }

  void accepted(Reply reply) {
    held = reply.heldWrite();
  }

  /** {@code stored}, followed by the verdict if there is one to wait for. */
  Async<Void> after(Async<Void> stored) {
    return stored.then(
        done -> held == null ? Async.succeeded(null) : await().recover(this::refused));
  }

  private Async<Void> await() {
    Deferred<Void> result = new Deferred<>();
    Async<Void> verdict = held.verdict().onSuccess(result::succeed).onFailure(result::fail);
    result.onDone(verdict::close);
    if (options.verdictMillis < Integer.MAX_VALUE) {
      result.onDone(
          Clock.current().after(options.verdictMillis, () -> result.succeed(null))::close);
    }
    return result;
  }

  private Async<Void> refused(Throwable failure) {
    if (failure instanceof Refusal) {
      ((Refusal) failure).showOn(model);
    }
    boolean undoes =
        options.waits
            || options.rollsBack
            || (create == null && options.takesBack != null && options.takesBack.test(failure));
    if (!undoes || !held.isWithdrawable()) {
      return Async.failed(failure);
    }
    if (create != null) {
      makeNewAgain();
    }
    return held.withdraw()
        .recover(kept -> Async.succeeded(null))
        .then(gone -> Async.failed(failure));
  }

  /** Otherwise the model would go with its write, as destroyed, and could not be sent again. */
  private void makeNewAgain() {
    Batch.batch(
        () -> {
          model.leaveCollections();
          model.setStored(create.id() == null);
          if (create.id() == null) {
            AttributeChange.begin(model.idAttribute().toAbsent(), Origin.STORAGE).finish();
          }
        });
  }
}
