package contacts;

import models.Group;
import vertebra.view.Tag;
import vertebra.view.View;

/** A group in a drop-down list. */
final class GroupOption extends View {
  GroupOption(Group group) {
    super(Tag.html("option").build());
    attribute(element(), "value", group::id);
    text(element(), group.name);
  }
}
