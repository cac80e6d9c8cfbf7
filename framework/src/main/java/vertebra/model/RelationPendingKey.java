package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Owner;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.state.Deferred;

/** A child's key that is null only because its parent has no id yet. It fills the key in later. */
final class RelationPendingKey extends Owner {
  final Model parent;
  private final Attribute<?> key;
  private final Runnable onEnd;
  private final List<Deferred<Void>> waiting = new ArrayList<>();
  private boolean childSaved;

  RelationPendingKey(Attribute<?> key, Model parent, Runnable onEnd) {
    this.key = key;
    this.parent = parent;
    this.onEnd = onEnd;
    own(parent.on(ModelEvents.ID_CHANGE, none -> fillIn()));
    own(parent.on(ModelEvents.DESTROY, gone -> close()));
    own(key.model.on(ModelEvents.SAVED, child -> childSaved = true));
    own(key.model.on(ModelEvents.DESTROY, gone -> takeWaiting().forEach(Async::close)));
    own(key.model.on(ModelEvents.DESTROY, gone -> close()));
    own(key.onChange(this::keyChanged));
  }

  Async<Void> whenKeyed() {
    Deferred<Void> keyed = new Deferred<>();
    waiting.add(keyed);
    return keyed;
  }

  @Override
  protected void onClose() {
    super.onClose();
    onEnd.run();
    for (Deferred<Void> save : takeWaiting()) {
      save.fail(
          new IllegalStateException(
              key.model.describe()
                  + " was not saved: it lost its parent while waiting for that parent's id."
                  + " Give it another parent, or destroy it."));
    }
  }

  private void keyChanged(Object value) {
    if (value != null) {
      List<Deferred<Void>> saves = takeWaiting();
      close();
      saves.forEach(save -> save.succeed(null));
    }
  }

  private void fillIn() {
    if (parent.id == null) {
      return;
    }
    Model child = key.model;
    Json id = parent.idAttribute().toJson();
    Assignment<?> assignment = key.decode(id);
    boolean carried = child.rekeyWrites(key, null, assignment.toJson());
    boolean leftWithoutKey = childSaved && !carried && waiting.isEmpty();
    // The store has yet to learn this key, so it is an edit; but a listener that saves on local
    // changes should not send it a second time.
    key.edit().begin();
    AttributeChange.begin(assignment, carried ? parent.origin() : Origin.LOCAL).finish();
    if (leftWithoutKey) {
      child.save();
    }
  }

  private List<Deferred<Void>> takeWaiting() {
    List<Deferred<Void>> taken = new ArrayList<>(waiting);
    waiting.clear();
    return taken;
  }
}
