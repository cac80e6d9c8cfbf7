package contacts;

import models.Group;
import vertebra.route.Match;
import vertebra.state.Variable;
import vertebra.view.Template;
import vertebra.view.View;
import vertebra.view.form.Form;

/** Adds, renames and deletes groups. */
final class GroupsPage extends View {
  GroupsPage(Store store, Match match) {
    super(Template.byId("groups"));
    match.setTitle(() -> "Groups · Contacts");
    list("ul", store.groupsByName, group -> new GroupRow(group, store));
    visible(".none", store.groups::isEmpty);

    Variable<Group> next = new Variable<>(new Group());
    own(Form.bind(find(".add"), next))
        .onSubmit(
            () -> {
              Group named = next.get();
              next.set(new Group());
              return store.groups.create(named);
            });
  }
}
