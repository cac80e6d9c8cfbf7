package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Subscription;

/** Values that a save sends first and sets afterwards, unless they have been edited since. */
final class SyncWaitedValues extends Subscription {
  private final List<Assignment<?>> due;
  private final Subscription watching;

  SyncWaitedValues(Model model, List<Assignment<?>> values) {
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

  /** The values that are still to be set. */
  List<Assignment<?>> due() {
    return due;
  }

  @Override
  protected void onClose() {
    watching.close();
  }
}
