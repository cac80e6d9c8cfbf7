package contacts;

import static contacts.Words.orBlank;
import static vertebra.state.Computed.computed;
import static vertebra.view.Events.ENTER;
import static vertebra.view.Events.INPUT;
import static vertebra.view.Events.SCROLL;

import elemental2.core.JsWeakMap;
import elemental2.dom.Element;
import java.util.List;
import models.Contact;
import models.Group;
import vertebra.model.LiveList;
import vertebra.model.Sort;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.view.DomEvent;
import vertebra.view.Selection;
import vertebra.view.View;

/** The search box, and a window on the contacts that match, which grows as it is scrolled. */
final class Sidebar extends View {
  private static final int STEP = 50;

  private final Store store;
  private final Element rows = find(".contacts");
  private final Variable<String> search = new Variable<>("");
  private final Variable<String> groupId = new Variable<>("");
  private final Variable<Integer> shown = new Variable<>(STEP);
  private final Value<List<String>> terms =
      computed(() -> List.of(Words.plain(search.get()).trim().split("\\s+", -1)));
  private final Value<Group> group;
  private final JsWeakMap<Contact, Value<String>> texts = new JsWeakMap<>();

  Sidebar(Store store, Pages pages) {
    super(".sidebar");
    this.store = store;
    group = computed(() -> store.group(groupId.get()));
    bind(".search", search);
    list("optgroup", store.groupsByName, GroupOption::new);
    bind("select", groupId);
    visible("select", () -> !store.groups.isEmpty());

    // Sorting comes first, so that a keystroke only filters.
    LiveList<Contact> found =
        own(store.contacts.sorted(Sort.by(each -> each.name, Words.ALPHABETICAL)))
            .filter(this::matches);
    select(list(rows, found.slice(() -> 0, shown), ContactRow::new).selectable(), pages);
    on(INPUT, e -> rewind());
    on(SCROLL, rows, e -> growNearTheEnd(found.size()));

    text(".count", () -> found.isEmpty() ? null : Words.count(found.size(), "contact"));
    visible(rows, () -> !found.isEmpty());
    visible(".loading", store::isLoading);
    visible(".unavailable", store::isUnavailable);
    visible(".nobody", () -> store.isLoaded() && store.contacts.isEmpty());
    visible(".no-match", () -> found.isEmpty() && !store.contacts.isEmpty());
  }

  private void select(Selection<Contact> selection, Pages pages) {
    Value<Contact> current = pages::current;
    own(current.watch(selection::set));
    selection.onSelect(
        contact -> {
          pages.detail.navigate(contact.id());
          // The mark follows the address, which a form with unsaved changes may have kept.
          selection.set(current.get());
        });
    on(ENTER, ".search", e -> selection.selectFirst());
    on(DomEvent.key("ArrowDown"), ".search", e -> focus(rows));
  }

  private boolean matches(Contact contact) {
    if (group.get() != null && store.membership.parentOf(contact).get() != group.get()) {
      return false;
    }
    String text = textOf(contact);
    for (String term : terms.get()) {
      if (!text.contains(term)) {
        return false;
      }
    }
    return true;
  }

  /** Worked out again only when the contact changes, and not for each keystroke. */
  private String textOf(Contact contact) {
    if (!texts.has(contact)) {
      Value<String> fields =
          () ->
              contact.name.get()
                  + " "
                  + orBlank(contact.email.get())
                  + " "
                  + orBlank(contact.phone.get());
      texts.set(contact, computed(() -> Words.plain(fields.get())));
    }
    return texts.get(contact).get();
  }

  private void rewind() {
    shown.set(STEP);
    rows.scrollTop = 0;
  }

  private void growNearTheEnd(int available) {
    if (shown.get() < available && rows.scrollTop + 2 * rows.clientHeight >= rows.scrollHeight) {
      shown.set(shown.get() + STEP);
    }
  }
}
