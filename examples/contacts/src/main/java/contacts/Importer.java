package contacts;

import static contacts.ContactFile.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import models.Contact;
import models.Group;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.model.ModelRequest;
import vertebra.model.Relation;
import vertebra.state.Async;

/** One import. Each record is added, skipped as known, or refused with a reason. */
final class Importer {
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
  private final Map<String, Group> groupsByName = new HashMap<>();

  Importer(
      Collection<Contact> contacts, Collection<Group> groups, Relation<Group, Contact> membership) {
    this.contacts = contacts;
    this.groups = groups;
    this.membership = membership;
    contacts.forEach(contact -> known.add(identityOf(contact)));
    groups.forEach(group -> groupsByName.put(plain(group.name.get()), group));
  }

  /** Imports the record at {@code index} in its file. The result fails only if storage does. */
  Async<?> take(Json record, int index) {
    if (!record.isObject()) {
      return refuse(index, null, List.of("It is not an object with a name."));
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
      return refuse(index, fields.getOrDefault("name", fields.get("email")), faults);
    } else if (!known.add(identityOf(contact))) {
      skipped++;
      return Async.succeeded(null);
    }
    return findOrCreate(group)
        .then(
            parent -> {
              membership.parentOf(contact).set(parent);
              return contacts.create(contact, ModelRequest::rollingBack);
            })
        .onSuccess(stored -> added++);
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

  private Async<Group> findOrCreate(Group group) {
    String name = plain(group.name.get());
    if (name.isEmpty() || groupsByName.containsKey(name)) {
      return Async.succeeded(groupsByName.get(name));
    }
    groupsByName.put(name, group);
    return groups.create(group, ModelRequest::rollingBack);
  }

  private Async<?> refuse(int index, String name, List<String> faults) {
    String which = "Record " + (index + 1) + (name == null ? "" : " (" + name + ")");
    refused.add(which + " – " + String.join(" ", faults));
    return Async.succeeded(null);
  }

  private static String identityOf(Contact contact) {
    return String.join(
        "\n", plain(contact.name.get()), plain(contact.email.get()), plain(contact.phone.get()));
  }
}
