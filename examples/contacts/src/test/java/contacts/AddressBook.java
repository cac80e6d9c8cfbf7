package contacts;

import java.util.List;
import models.Contact;
import models.Group;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.model.Relation;
import vertebra.sync.MemoryStorage;

/** An address book in memory, for the app's import and export on a JVM. */
final class AddressBook {
  final MemoryStorage storage = new MemoryStorage();
  final Collection<Contact> contacts = new Collection<>(Contact::new, storage.named("contacts"));
  final Collection<Group> groups = new Collection<>(Group::new, storage.named("groups"));
  final Relation<Group, Contact> membership = Relation.between(groups, contacts, c -> c.groupId);

  Importer importText(String text) {
    List<Json> records = ContactFile.read(text);
    Importer importer = new Importer(contacts, groups, membership);
    importer.take(records, 0, records.size());
    return importer;
  }

  String export() {
    return ContactFile.write(contacts, membership);
  }
}
