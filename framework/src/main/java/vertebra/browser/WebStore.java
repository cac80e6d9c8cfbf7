package vertebra.browser;

import static elemental2.dom.DomGlobal.window;

import elemental2.core.Global;
import elemental2.core.JsArray;
import elemental2.core.JsObject;
import elemental2.dom.EventListener;
import elemental2.webstorage.Storage;
import elemental2.webstorage.StorageEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import jsinterop.base.Js;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;
import vertebra.sync.StorageException;

/** One named store within localStorage or sessionStorage. */
final class WebStore implements KeyValueStore {
  private final String area;

  /** An encoded name holds no colon, so no store's prefix begins another's. */
  private final String prefix;

  WebStore(String area, String name) {
    this.area = area;
    this.prefix = Global.encodeURIComponent(name) + ":";
  }

  /** Where the browser blocks storage, even naming it throws, or it is null. */
  static Async<Storage> open(String area) {
    try {
      Storage storage = Js.uncheckedCast(Js.asPropertyMap(window).get(area));
      return storage == null
          ? Async.failed(StorageException.unavailable(null))
          : Async.succeeded(storage);
    } catch (Throwable e) {
      return Async.failed(StorageException.unavailable(e));
    }
  }

  @Override
  public String name() {
    return area + ":" + prefix;
  }

  @Override
  public boolean spreadsLate() {
    return area.equals("localStorage");
  }

  @Override
  public Async<String> get(String key) {
    return open(area).map(storage -> storage.getItem(prefix + key));
  }

  @Override
  public Async<List<KeyValue>> list(String start) {
    return open(area)
        .map(
            storage -> {
              List<KeyValue> found = new ArrayList<>();
              // Unlike key(i), this is one snapshot, whatever other tabs do meanwhile.
              JsArray<String> keys = JsObject.keys(storage);
              for (int i = 0; i < keys.length; i++) {
                String key = keys.getAt(i);
                String value = key.startsWith(prefix + start) ? storage.getItem(key) : null;
                if (value != null) {
                  found.add(KeyValue.of(key.substring(prefix.length()), value));
                }
              }
              return found;
            });
  }

  @Override
  public Async<Void> write(List<KeyValue> changes) {
    return open(area)
        .map(
            storage -> {
              List<KeyValue> undo = new ArrayList<>();
              try {
                for (KeyValue change : changes) {
                  String former = storage.getItem(prefix + change.key());
                  set(storage, change.key(), change.value());
                  undo.add(KeyValue.of(change.key(), former));
                }
              } catch (StorageException e) {
                // In reverse, each step returns to a state that had room.
                for (int i = undo.size() - 1; i >= 0; i--) {
                  set(storage, undo.get(i).key(), undo.get(i).value());
                }
                throw e;
              }
              return null;
            });
  }

  @Override
  public Async<String> update(String key, UnaryOperator<String> change) {
    return open(area)
        .map(storage -> set(storage, key, change.apply(storage.getItem(prefix + key))));
  }

  @Override
  public Subscription watch(Consumer<String> listener) {
    EventListener onEvent = event -> Batch.batch(() -> tell(listener, Js.uncheckedCast(event)));
    window.addEventListener("storage", onEvent);
    window.addEventListener("pageshow", onEvent);
    return Subscription.of(
        () -> {
          window.removeEventListener("storage", onEvent);
          window.removeEventListener("pageshow", onEvent);
        });
  }

  private void tell(Consumer<String> listener, StorageEvent event) {
    // A page in the back/forward cache hears nothing, so on its return anything may have changed.
    if (Js.isTruthy(Js.asPropertyMap(event).get("persisted"))) {
      listener.accept(null);
    } else if (event.storageArea != null && event.storageArea == open(area).value()) {
      if (event.key == null || event.key.startsWith(prefix)) {
        listener.accept(event.key == null ? null : event.key.substring(prefix.length()));
      }
    }
  }

  private String set(Storage storage, String key, String value) {
    try {
      if (value == null) {
        storage.removeItem(prefix + key);
      } else {
        storage.setItem(prefix + key, value);
      }
      return value;
    } catch (Throwable e) {
      throw StorageErrors.caught(e);
    }
  }
}
