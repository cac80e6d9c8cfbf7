package contacts;

import static vertebra.view.Events.ENTER;
import static vertebra.view.Events.INPUT;

import elemental2.dom.Element;
import models.Contact;
import vertebra.event.Owner;
import vertebra.model.LiveList;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.view.DomEvent;
import vertebra.view.Selection;
import vertebra.view.View;
import vertebra.view.VirtualList;

/** The search box, and the contacts that match. Only those in sight have rows. */
final class Sidebar extends View {
  private final Store store;
  private final Pages pages;
  private final Element rows = find(".contacts");
  private final Variable<LiveList<Contact>> found = new Variable<>(null);

  /** Holds the list that is on show, and its filter. */
  private Owner listing = new Owner();

  Sidebar(Store store, Pages pages) {
    super(".sidebar");
    this.store = store;
    this.pages = pages;
    Search search = new Search(store);
    bind(".search", search.text);
    list("optgroup", store.groupsByName, GroupOption::new);
    bind("select", search.groupId);
    visible("select", () -> !store.groups.isEmpty());
    on(INPUT, e -> rows.scrollTop = 0);
    on(DomEvent.key("ArrowDown"), ".search", e -> focus(rows));

    // Sorting comes first, so that a keystroke only filters.
    LiveList<Contact> everyone = store.contactsByName;
    Value<Boolean> narrowed = search::isNarrowed;
    own(narrowed.watch(narrow -> show(everyone, narrow ? search : null)));

    Value<Integer> count = () -> found.get().size();
    text(".count", () -> count.get() == 0 ? null : Words.count(count.get(), "contact"));
    visible(rows, () -> count.get() > 0);
    own(store.states.showing(found).bind(find(".states")));
  }

  /** A filter watches every contact, so there is one only while there is a search. */
  private void show(LiveList<Contact> everyone, Search search) {
    listing.close();
    listing = own(new Owner());
    LiveList<Contact> shown =
        search == null ? everyone : listing.own(everyone.filter(search.newFilter()));
    found.set(shown);
    VirtualList<Contact> list =
        listing.own(virtualList(rows, shown, contact -> new ContactRow(contact, store)));
    if (search == null) {
      list.rememberScroll("contacts");
    }
    select(list);
  }

  private void select(VirtualList<Contact> list) {
    Selection<Contact> selection = list.selectable();
    Value<Contact> current = pages::current;
    listing.own(current.watch(selection::set));
    selection.onSelect(
        contact -> {
          pages.detail.navigate(contact.id());
          // The mark follows the address, which a form with unsaved changes may have kept.
          selection.set(current.get());
        });
    listing.own(on(ENTER, ".search", e -> selection.selectFirst()));
  }
}
