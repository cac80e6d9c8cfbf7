package server;

import java.util.List;
import java.util.function.Supplier;
import models.Channel;
import models.Contact;
import models.Group;
import models.Message;
import vertebra.model.Model;

/**
 * One kind of record.
 *
 * @param name names its table, its address and its channel in the change feed
 * @param model makes the class that holds its fields and rules
 * @param parent what it belongs to, or null
 */
record Resource(String name, Supplier<Model> model, Parent parent) {
  static final Resource GROUPS = new Resource("groups", Group::new, null);
  static final Resource CONTACTS =
      new Resource("contacts", Contact::new, new Parent(GROUPS, "group_id", false));
  static final Resource CHANNELS = new Resource("channels", Channel::new, null);
  static final Resource MESSAGES =
      new Resource("messages", Message::new, new Parent(CHANNELS, "channel_id", true));
  static final List<Resource> ALL = List.of(GROUPS, CONTACTS, CHANNELS, MESSAGES);

  /**
   * A foreign key.
   *
   * @param owns whether the children are deleted with their parent, or only lose the key
   */
  record Parent(Resource resource, String key, boolean owns) {}

  String path() {
    return "/api/" + name;
  }
}
