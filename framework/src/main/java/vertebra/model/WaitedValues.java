package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Subscription;
import vertebra.json.Json;

/** Values that a save sends first and sets afterwards, unless they have been edited since. */
final class WaitedValues extends Subscription {
  private final List<Assignment<?>> due;
  private final Subscription watching;

  WaitedValues(Model model, List<Assignment<?>> values) {
    due = new ArrayList<>(values);
    watching =
        model.on(
            ModelEvents.ATTRIBUTE_CHANGE,
            changed -> {
              if (model.origin() == Origin.LOCAL) {
                supersede(changed);
              }
            });
  }

  /** Notes that {@code attribute} has been given a later value. */
  void supersede(Attribute<?> attribute) {
    due.removeIf(value -> value.attribute == attribute);
  }

  /** Drops the edits that these values replace, also from the saves queued behind. */
  void replaceEdits(List<PendingWrite> later) {
    for (Assignment<?> value : due) {
      value.attribute.edited = false;
      for (PendingWrite write : later) {
        boolean gives =
            write instanceof CustomSave && ((CustomSave<?>) write).gives(value.attribute);
        if (write instanceof Save && !gives) {
          ((Save) write).edits.remove(value.attribute);
        }
      }
    }
  }

  /** Puts the values under those of the reply, so that one set applies both. */
  void addTo(Incoming reply, Json record) {
    int index = 0;
    for (Assignment<?> value : due) {
      if (value.attribute.local || record.get(value.attribute.name) == null) {
        reply.assignments.add(index++, value);
      }
    }
  }

  @Override
  protected void onClose() {
    watching.close();
  }
}
