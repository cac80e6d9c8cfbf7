package vertebra.browser;

import elemental2.dom.DomGlobal;
import elemental2.webstorage.Storage;
import elemental2.webstorage.WebStorageWindow;
import java.util.ArrayList;
import vertebra.internal.Platform;
import vertebra.internal.Texts;

/**
 * The scroll offsets of the history entries last left. Between pages they wait in sessionStorage,
 * one line to an entry: its number, then the left and top of each scroller, separated by spaces. If
 * storage is blocked or damaged, a reloaded page only opens at its top.
 */
final class ScrollOffsets {
  private static final String KEY = "vertebra.scroll.1";

  /** Twice the entries that a browser keeps for a tab. */
  private static final int MOST = 100;

  private final ArrayList<String> lines = new ArrayList<>();

  ScrollOffsets() {
    try {
      String stored = storage().getItem(KEY);
      for (String line : Texts.split(stored == null ? "" : stored, "\n")) {
        if (Platform.get().match("\\d+( -?\\d{1,9})+", line) != null) {
          add(line);
        }
      }
    } catch (RuntimeException expected) {
      // Blocked.
    }
  }

  /** The left and top of each scroller, or null if none were saved for the entry. */
  double[] get(double position) {
    for (String line : lines) {
      if (line.startsWith(position + " ")) {
        String[] numbers = Texts.split(line, " ");
        double[] offsets = new double[numbers.length - 1];
        for (int i = 0; i < offsets.length; i++) {
          offsets[i] = Integer.parseInt(numbers[i + 1]);
        }
        return offsets;
      }
    }
    return null;
  }

  void put(double position, double[] offsets) {
    lines.removeIf(line -> line.startsWith(position + " "));
    String line = "" + position;
    for (double offset : offsets) {
      line += " " + (int) Math.floor(offset + 0.5);
    }
    add(line);
  }

  void store() {
    try {
      storage().setItem(KEY, String.join("\n", lines));
    } catch (RuntimeException expected) {
      // Blocked or full.
    }
  }

  private void add(String line) {
    lines.add(line);
    if (lines.size() > MOST) {
      lines.remove(0);
    }
  }

  private static Storage storage() {
    return WebStorageWindow.of(DomGlobal.window).sessionStorage;
  }
}
