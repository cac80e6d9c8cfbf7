package contacts;

import models.Group;
import vertebra.view.Tag;
import vertebra.view.View;

/** A group in a drop-down list. */
final class GroupOption extends View {
  GroupOption(Group group) {
    super(Tag.html("option").build());
    attribute(element(), "value", group::id);
    // A new group has no id until storage has it, and choosing it would choose no group.
    attribute(element(), "disabled", () -> group.id() == null);
    text(element(), group.name);
  }
}
