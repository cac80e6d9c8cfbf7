package vertebra.view;

import elemental2.dom.DomGlobal;
import elemental2.webstorage.Storage;
import elemental2.webstorage.WebStorageWindow;
import java.util.ArrayList;
import java.util.List;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.json.Json;
import vertebra.model.LiveList;
import vertebra.model.Model;
import vertebra.state.Clock;

/**
 * Keeps a virtual list's place in sessionStorage, as a JSON array that has, for each row in sight,
 * an array of its id and its offset. If storage is blocked or damaged, the list opens at its top.
 */
final class Bookmark<M extends Model> extends Owner {
  private static final String PREFIX = "vertebra.list.1.";
  private static final int GIVE_UP_MILLIS = 10_000;

  private final String key;
  private final LiveList<M> models;
  private final Windowing<M> windowing;

  /** Open until the place is reached, the user takes over or time runs out. */
  private final Owner seeking = own(new Owner());

  /** Null until the first layout, by when a list that this one replaces has stored its place. */
  private List<Json> marks;

  Bookmark(String name, LiveList<M> models, Windowing<M> windowing) {
    key = PREFIX + name;
    this.models = models;
    this.windowing = windowing;
    own(Listeners.on(DomGlobal.window, "pagehide", event -> store()));
    for (String input : new String[] {"wheel", "pointerdown", "keydown"}) {
      seeking.own(Listeners.before(DomGlobal.window, input, event -> giveUp()));
    }
  }

  /** Where to go, by the first of the marked records that has arrived; or null. */
  Anchor seek() {
    if (marks == null) {
      marks = read();
      seeking.own(Clock.current().after(GIVE_UP_MILLIS, this::giveUp));
    }
    if (marks.isEmpty()) {
      giveUp();
    }
    for (int i = 0; i < marks.size() && !seeking.isClosed(); i++) {
      List<Json> mark = marks.get(i).elements();
      int index = models.indexOf(models.get(mark.get(0).asString(), id -> null));
      if (index >= 0) {
        if (i == 0) {
          giveUp();
        }
        return new Anchor(index, 0, mark.get(1).asDouble());
      }
    }
    return null;
  }

  void giveUp() {
    // The key or click that opened the page may still be on its way.
    if (marks != null) {
      seeking.close();
    }
  }

  @Override
  protected void onClose() {
    store();
    super.onClose();
  }

  private void store() {
    // A list that has not reached its earlier place must not forget it.
    if (!seeking.isClosed()) {
      return;
    }
    List<Json> shown = new ArrayList<>();
    double top = windowing.view().top;
    for (Slot<M> slot : windowing.inSight()) {
      if (top > 0 && slot.model.id() != null) {
        shown.add(Json.array(List.of(Json.of(slot.model.id()), Json.of(slot.top - top))));
      }
    }
    try {
      if (shown.isEmpty()) {
        storage().removeItem(key);
      } else {
        storage().setItem(key, Json.array(shown).toString());
      }
    } catch (RuntimeException expected) {
      // Blocked or full.
    }
  }

  private List<Json> read() {
    try {
      String stored = storage().getItem(key);
      List<Json> found = new ArrayList<>(Json.parse(stored == null ? "[]" : stored).elements());
      found.removeIf(mark -> !isMark(mark.elements()));
      return found;
    } catch (RuntimeException blockedOrDamaged) {
      return new ArrayList<>();
    }
  }

  private static boolean isMark(List<Json> parts) {
    return parts.size() == 2 && parts.get(0).isString() && parts.get(1).isNumber();
  }

  private static Storage storage() {
    return WebStorageWindow.of(DomGlobal.window).sessionStorage;
  }
}
