package contacts;

import static contacts.Words.orBlank;
import static vertebra.state.Computed.computed;

import elemental2.core.JsWeakMap;
import java.util.function.Predicate;
import models.Contact;
import models.Group;
import vertebra.state.Value;
import vertebra.state.Variable;

/** What the user is looking for: some words, in a group. */
final class Search {
  final Variable<String> text = new Variable<>("");
  final Variable<String> groupId = new Variable<>("");

  private final Store store;
  private final Value<String[]> terms =
      computed(() -> Words.plain(text.get()).trim().split("(?U)\\s+", -1));
  private final Value<Group> group;

  Search(Store store) {
    this.store = store;
    group = computed(() -> store.group(groupId.get()));
  }

  /** False while everyone matches. */
  boolean isNarrowed() {
    return group.get() != null || !terms.get()[0].isEmpty();
  }

  /** A test of contacts. It keeps each one's plain text, for as long as it is itself kept. */
  Predicate<Contact> newFilter() {
    JsWeakMap<Contact, Value<String>> texts = new JsWeakMap<>();
    return contact -> {
      if (!texts.has(contact)) {
        texts.set(contact, computed(() -> textOf(contact)));
      }
      return isInGroup(contact) && hasTerms(texts.get(contact).get());
    };
  }

  private boolean isInGroup(Contact contact) {
    return group.get() == null || store.membership.parentOf(contact).get() == group.get();
  }

  private boolean hasTerms(String fields) {
    for (String term : terms.get()) {
      if (!fields.contains(term)) {
        return false;
      }
    }
    return true;
  }

  private static String textOf(Contact contact) {
    String reach = orBlank(contact.email.get()) + " " + orBlank(contact.phone.get());
    return Words.plain(contact.name.get() + " " + reach);
  }
}
