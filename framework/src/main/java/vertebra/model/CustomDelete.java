package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.state.Async;

/** A destroy with the options of a {@link ModelRequest}. */
final class CustomDelete extends Delete {
  private final ModelRequest options;
  private final ServerVerdict verdict;

  /** For a rollback: each puts the model back into one collection. */
  private final List<Runnable> returns = new ArrayList<>();

  private boolean undoable;

  CustomDelete(Model model, ModelRequest options) {
    super(model);
    this.options = options;
    verdict = new ServerVerdict(model, options);
  }

  Async<Void> run() {
    return verdict.after(run(options.adapter));
  }

  @Override
  void accept(Reply reply) {
    verdict.accepted(reply);
    super.accept(reply);
  }

  @Override
  void announce() {
    if (adapter == null || sync.destroyed || !(options.waits || options.rollsBack)) {
      super.announce();
    } else if (!options.waits) {
      for (Entry<?> entry = model.firstEntry; entry != null; entry = entry.next) {
        remember(entry);
      }
      keepOut();
      // What the model owns stays open until the outcome, since it could not be opened again.
      undoable = true;
      sync.destroyed = true;
      model.announceDestroyed();
    }
  }

  private <M extends Model> void remember(Entry<M> entry) {
    if (entry.list instanceof Collection) {
      Collection<M> collection = (Collection<M>) entry.list;
      int index = collection.members.indexOf(entry);
      returns.add(
          () -> {
            if (collection.order != null && !collection.isClosed()) {
              collection.add(entry.model);
            } else if (!collection.isClosed()) {
              collection.add(index, entry.model);
            }
          });
    }
  }

  @Override
  void finish(Throwable failure) {
    if (failure == null || sync.deleted) {
      sync.discard();
      model.endSubscriptions();
    } else if (undoable) {
      sync.destroyed = false;
      sync.formerHolder = null;
      returns.forEach(Runnable::run);
    }
    super.finish(failure);
  }

  @Override
  boolean showsBeforeStored() {
    return sync.destroyed;
  }
}
