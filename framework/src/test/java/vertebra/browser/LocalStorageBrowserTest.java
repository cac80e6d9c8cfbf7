package vertebra.browser;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import elemental2.webstorage.Storage;
import java.util.List;
import org.junit.After;
import org.junit.Test;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;
import vertebra.sync.Memo;
import vertebra.sync.StorageAdapter;
import vertebra.sync.StorageException.Reason;
import vertebra.sync.StoredSamples;

public class LocalStorageBrowserTest extends StorageContract {
  private final Storage storage = WebStore.open("localStorage").value();

  @Override
  StorageAdapter named(String storeName) {
    return LocalStorage.named(storeName);
  }

  @After
  public void clear() {
    storage.clear();
  }

  @Test
  public void keysAreTheEncodedNameAColonAndTheEntrysKey() {
    for (KeyValue entry : StoredSamples.formatOne()) {
      storage.setItem("my%20memos:" + entry.key(), entry.value());
    }

    assertEquals(4, load("my memos").value().size());
  }

  @Test
  public void aWriteThatDoesNotFitIsUndone() {
    KeyValueStore store = named(name).store();
    store.write(List.of(KeyValue.of("a", "1"), KeyValue.of("b", "2")));
    List<KeyValue> changes =
        List.of(
            KeyValue.of("a", null),
            KeyValue.of("b", "3"),
            KeyValue.of("b", "4"),
            KeyValue.of("c", "5"),
            KeyValue.of("d", "x".repeat(11_000_000)));

    assertEquals(Reason.FULL, reasonOf(failure(store.write(changes)).value()));
    assertEquals("1", store.get("a").value());
    assertEquals("2", store.get("b").value());
    assertNull(store.get("c").value());
  }

  @Test
  public void importsLeaveTheirSourceAlone() {
    storage.setItem("Note", "[{\"text\":\"tide\",\"id\":\"c-0\"}]");
    storage.setItem("notes", "7");
    storage.setItem("notes-7", "{\"id\":7,\"text\":\"wind\"}");

    LocalStorage.importFromSpine("Note", named(name));
    LocalStorage.importFromBackbone("notes", named(name));

    assertEquals(List.of("tide", "wind"), Memo.texts(load(name).value()));
    assertEquals("[{\"text\":\"tide\",\"id\":\"c-0\"}]", storage.getItem("Note"));
    assertEquals("7", storage.getItem("notes"));
    assertEquals("{\"id\":7,\"text\":\"wind\"}", storage.getItem("notes-7"));
  }
}
