package contacts;

import static contacts.ContactFile.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import models.Contact;
import models.Group;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.model.ModelRequest;
import vertebra.model.Relation;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Deferred;

/** One import. Each record is added, skipped as known, or refused with a reason. */
final class Importer {
  private static final int SHELVES = 1 << 16;

  /** Which records were refused and why, in the order of the file. */
  final List<String> refused = new ArrayList<>();

  /** Fields that a contact has no place for. */
  final Set<String> ignoredFields = new TreeSet<>();

  int added;
  int skipped;

  private final Collection<Contact> contacts;
  private final Collection<Group> groups;
  private final Relation<Group, Contact> membership;
  private final Set<String> known = new HashSet<>();

  /**
   * The contacts that are not {@link #known} yet, by their {@link #shelfOf}. Most shelves are null.
   */
  private final List<List<Contact>> unread = new ArrayList<>(Collections.nCopies(SHELVES, null));

  private final Map<String, Group> groupsByName = new HashMap<>();

  Importer(
      Collection<Contact> contacts, Collection<Group> groups, Relation<Group, Contact> membership) {
    this.contacts = contacts;
    this.groups = groups;
    this.membership = membership;
    contacts.forEach(this::shelve);
    groups.forEach(group -> groupsByName.put(plain(group.name.get()), group));
  }

  /**
   * Imports the records of a file from {@code from} up to {@code to}. Their saves start together,
   * so that storage can take them in one go. The result fails only if storage does.
   */
  Async<?> take(List<Json> records, int from, int to) {
    List<Contact> accepted = new ArrayList<>();
    List<Group> newGroups = new ArrayList<>();
    Map<Contact, Group> parents = new HashMap<>();
    for (int index = from; index < to; index++) {
      read(
          records.get(index),
          index,
          (contact, group) -> {
            accepted.add(contact);
            parents.put(contact, knownAs(group, newGroups));
          });
    }
    // Groups go first, since a contact holds its group's id.
    return forAll(newGroups, group -> groups.create(group, ModelRequest::rollingBack))
        .then(stored -> forAll(accepted, contact -> add(contact, parents.get(contact))));
  }

  /** Gives {@code accept} the record's contact and group, unless it is refused or skipped. */
  private void read(Json record, int index, BiConsumer<Contact, Group> accept) {
    if (!record.isObject()) {
      refuse(index, null, List.of("It is not an object with a name."));
      return;
    }
    List<String> faults = new ArrayList<>();
    Map<String, String> fields = fieldsOf(record, faults);
    Contact contact = new Contact();
    List.of(contact.name, contact.email, contact.phone, contact.photo)
        .forEach(attribute -> attribute.set(fields.get(attribute.name())));
    contact.validate();
    contact.errors().forEach((field, error) -> faults.add(field + ": " + error));
    Group group = new Group();
    group.name.set(fields.get("group"));
    if (group.name.hasValue() && !group.validate()) {
      faults.add("group: " + group.name.error());
    }

    if (!faults.isEmpty()) {
      refuse(index, fields.getOrDefault("name", fields.get("email")), faults);
    } else if (addIfUnknown(contact)) {
      accept.accept(contact, group);
    } else {
      skipped++;
    }
  }

  private Map<String, String> fieldsOf(Json record, List<String> faults) {
    Map<String, String> fields = new HashMap<>();
    record.forEach(
        (key, value) -> {
          String field = plain(key);
          if (!ContactFile.FIELDS.contains(field)) {
            ignoredFields.add(key);
          } else if (value.isString() || value.isNumber()) {
            String text = ContactFile.tidy(Codecs.string().decode(value));
            if (!text.matches("[^\\x00-\\x1f]*")) {
              faults.add(field + ": Has control characters.");
            } else if (!text.isEmpty() && fields.put(field, text) != null) {
              faults.add(field + ": Is given twice.");
            }
          } else if (!value.isNull()) {
            faults.add(field + ": Must be text.");
          }
        });
    return fields;
  }

  /** The group with this one's name, or null if it has none. One that is new joins the list. */
  private Group knownAs(Group group, List<Group> newGroups) {
    String name = plain(group.name.get());
    if (!name.isEmpty() && groupsByName.putIfAbsent(name, group) == null) {
      newGroups.add(group);
    }
    return name.isEmpty() ? null : groupsByName.get(name);
  }

  private Async<?> add(Contact contact, Group group) {
    membership.parentOf(contact).set(group);
    return contacts.create(contact, ModelRequest::rollingBack).onSuccess(stored -> added++);
  }

  /** Starts a step for each item. Once all have ended, the result has the first failure, if any. */
  private static <T> Async<?> forAll(List<T> items, Function<T, Async<?>> step) {
    Deferred<Void> result = new Deferred<>();
    List<Throwable> failures = new ArrayList<>();
    int[] running = {items.size()};
    Runnable ended =
        () -> {
          if (running[0]-- > 0) {
            return;
          }
          if (failures.isEmpty()) {
            result.succeed(null);
          } else {
            result.fail(failures.get(0));
          }
        };
    Batch.batch(
        () -> items.forEach(item -> step.apply(item).onFailure(failures::add).onDone(ended)));
    ended.run();
    return result;
  }

  private void refuse(int index, String name, List<String> faults) {
    String which = "Record " + (index + 1) + (name == null ? "" : " (" + name + ")");
    refused.add(which + " – " + String.join(" ", faults));
  }

  private void shelve(Contact contact) {
    int shelf = shelfOf(contact);
    if (unread.get(shelf) == null) {
      unread.set(shelf, new ArrayList<>());
    }
    unread.get(shelf).add(contact);
  }

  /** Working out the identity of every contact would take longer than most imports do. */
  private boolean addIfUnknown(Contact contact) {
    List<Contact> alike = unread.set(shelfOf(contact), null);
    if (alike != null) {
      alike.forEach(each -> known.add(identityOf(each)));
    }
    return known.add(identityOf(contact));
  }

  /** From the digits of the phone number, which two contacts with one identity have in common. */
  private static int shelfOf(Contact contact) {
    String phone = contact.phone.hasValue() ? contact.phone.get() : "";
    int shelf = 0;
    for (int i = 0; i < phone.length(); i++) {
      char c = phone.charAt(i);
      shelf = c < '0' || c > '9' ? shelf : (shelf * 31 + c) % SHELVES;
    }
    return shelf;
  }

  private static String identityOf(Contact contact) {
    return String.join(
        "\n", plain(contact.name.get()), plain(contact.email.get()), plain(contact.phone.get()));
  }
}
