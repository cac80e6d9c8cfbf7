package contacts;

import static vertebra.view.Events.CHANGE;
import static vertebra.view.Events.CLICK;

import models.Group;
import vertebra.model.Draft;
import vertebra.view.Confirmation;
import vertebra.view.Template;
import vertebra.view.View;
import vertebra.view.form.Form;

/** One group, whose name is edited in place. */
final class GroupRow extends View {
  GroupRow(Group group, Store store) {
    super(Template.byId("group"));
    text(".size", () -> Words.count(store.membership.childrenOf(group).size(), "contact"));
    attribute("button", "aria-label", () -> "Delete " + group.name.get());
    on(CLICK, "button", e -> askToDelete(group));

    Draft<Group> draft = own(Draft.of(Group::new, group));
    Form form = own(Form.bind(element(), draft.model()));
    on(
        CHANGE,
        e -> {
          if (form.validate()) {
            draft.save();
          }
        });
  }

  private void askToDelete(Group group) {
    own(Confirmation.ask("Delete " + group.name.get() + "?", "Its contacts are kept.", "Delete"))
        .onSuccess(
            yes -> {
              if (yes) {
                group.request().rollingBack().destroy();
              }
            });
  }
}
