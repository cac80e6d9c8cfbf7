package vertebra.manual;

import vertebra.browser.IndexedDb;
import vertebra.browser.LocalStorage;
import vertebra.browser.Rest;
import vertebra.browser.WebSocketTransport;
import vertebra.event.Owner;
import vertebra.json.Json;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.Model;
import vertebra.state.Failures;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.sync.LiveConnection;
import vertebra.sync.LiveFormat;
import vertebra.sync.LiveMessage;
import vertebra.sync.MemoryStorage;
import vertebra.sync.StorageAdapter;

/** The samples of the manual's pages on storage and live updates. */
final class StorageSamples extends Owner {
  private final Variable<String> banner = new Variable<>(null);

  void start() {
    own(Failures.onUnhandled(failure -> banner.set(failure.getMessage())));
    var notes = new Collection<>(Note::new, LocalStorage.named("notes"));
    notes.fetch();
  }

  void migrateAndImport() {
    StorageAdapter storage = IndexedDb.named("notes").migrating(2, StorageSamples::addTitle);
    var notes = new Collection<>(Note::new, storage);
    LocalStorage.importFromSpine("Note", storage).onDone(notes::fetch);
  }

  static Json addTitle(Json old) {
    return Json.object().putAll(old).put("title", old.get("name")).build();
  }

  void twoTabs() {
    MemoryStorage browser = new MemoryStorage();
    var inOneTab = new Collection<>(Note::new, browser.named("notes"));
    var inAnother = new Collection<>(Note::new, browser.named("notes"));
    own(inOneTab).create(new Note());
    own(inAnother).fetch();
  }

  Value<Boolean> live() {
    var live = new LiveConnection(WebSocketTransport.at("/api/changes"));
    var notes = new Collection<>(Note::new, live.channel("notes", Rest.at("/api/notes")));
    notes.fetch();
    Value<Boolean> reconnecting = () -> live.state() == LiveConnection.State.DISCONNECTED;
    return reconnecting;
  }

  void ownFormat() {
    LiveFormat format =
        (text, out) -> {
          Json event = Json.parse(text);
          String table = event.get("table").asString();
          out.accept(
              event.get("row").isNull()
                  ? LiveMessage.destroyed(table, event.get("key").asString())
                  : LiveMessage.changed(table, event.get("row")));
        };
    var transport = WebSocketTransport.at("/rows").withGreeting(cursor -> "SUBSCRIBE notes");
    own(new LiveConnection(transport, format));
  }

  static final class Note extends Model {
    final Attribute<String> title = string("title");
  }
}
