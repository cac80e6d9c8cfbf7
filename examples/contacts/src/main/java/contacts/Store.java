package contacts;

import models.Contact;
import models.Group;
import vertebra.browser.IndexedDb;
import vertebra.browser.Offline;
import vertebra.browser.OfflineFiles;
import vertebra.browser.Rest;
import vertebra.browser.Upload;
import vertebra.browser.WebSocketTransport;
import vertebra.event.Owner;
import vertebra.model.Collection;
import vertebra.model.LiveList;
import vertebra.model.Relation;
import vertebra.model.Sort;
import vertebra.sync.LiveConnection;
import vertebra.sync.Request;
import vertebra.sync.RestAdapter;
import vertebra.sync.offline.OfflineAdapter;
import vertebra.sync.offline.Outbox;
import vertebra.sync.offline.PendingWrite;
import vertebra.view.ListStates;

/**
 * Contacts, groups and photos: kept in IndexedDB, sent through one outbox, updated over a
 * WebSocket.
 */
final class Store extends Owner {
  final Outbox outbox = own(Offline.outbox(IndexedDb.named("vertebra-contacts")));

  final LiveList<PendingWrite> stalled = own(outbox.pending().filter(PendingWrite::isStalled));
  private final LiveConnection live =
      own(new LiveConnection(WebSocketTransport.at("/api/changes")));
  private final OfflineAdapter contactAdapter = adapter("contacts");
  private final OfflineAdapter groupAdapter = adapter("groups");

  final Collection<Contact> contacts = own(new Collection<>(Contact::new, contactAdapter));
  final Collection<Group> groups = own(new Collection<>(Group::new, groupAdapter));
  final LiveList<Contact> contactsByName =
      contacts.sorted(Sort.by(c -> c.name, Words.ALPHABETICAL));
  final LiveList<Group> groupsByName = groups.sorted(Sort.by(g -> g.name, Words.ALPHABETICAL));
  final Relation<Group, Contact> membership = Relation.between(groups, contacts, c -> c.groupId);
  final ListStates states = ListStates.of(contacts, contacts::fetch).needing(groups, groups::fetch);

  // The server keeps a photo under its hash, so a repeat needs no idempotency key.
  final OfflineFiles photos =
      own(
          OfflineFiles.in(
              outbox,
              "photos",
              (file, key) -> Upload.raw(Request.of("POST", "/api/photos"), file),
              response -> response.json().get("url").asString()));

  /** Reads what this device has stored, and then what the server has. */
  void load() {
    own(contactAdapter.loadFirst(contactsByName));
    states.load();
  }

  boolean isLoading() {
    return states.isLoading();
  }

  /** True on a first visit that cannot reach the server. */
  boolean isUnavailable() {
    return states.failure() != null;
  }

  boolean isLoaded() {
    return !isLoading() && !isUnavailable();
  }

  boolean isOnline() {
    return outbox.isOnline() && live.state() != LiveConnection.State.DISCONNECTED;
  }

  void reconnect() {
    live.reconnect();
    outbox.resume();
  }

  /** The contact with this id, which may be a temporary one that it has since given up. */
  Contact contact(String id) {
    return contacts.get(contactAdapter.currentId(id));
  }

  Group group(String id) {
    return groups.get(groupAdapter.currentId(id));
  }

  private OfflineAdapter adapter(String name) {
    RestAdapter rest = Rest.at("/api/" + name).versionedBy("version");
    return outbox.adapter(name, live.channel(name, rest));
  }
}
