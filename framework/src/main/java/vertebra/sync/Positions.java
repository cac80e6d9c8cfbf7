package vertebra.sync;

import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.state.Clock;

/**
 * The places of the records that one tab has seen. A place is text that sorts: fifteen digits,
 * which start from the time so that tabs need no shared counter, and then as many more characters
 * as it takes to fit between two others. So adding a record never rewrites another.
 */
final class Positions {
  private static final int DIGITS = 15;
  private static final double EARLY = 2e14;
  private static final double EPOCH = 5e14;

  private final Table<String, String> byId = Table.create();
  private double highest;

  /** Notes a place. Returns whether the record is new here and may belong before another. */
  boolean note(String id, String place) {
    double whole = whole(place);
    boolean early = whole <= highest && !place.equals(byId.get(id));
    highest = Math.max(highest, whole);
    byId.put(id, place);
    return early;
  }

  void forget(String id) {
    byId.remove(id);
  }

  /** The place that a record had, or else one between its neighbours, which may be unknown. */
  String placeFor(String id, String previousId, String nextId) {
    String former = byId.get(id);
    return former != null ? former : between(byId.get(previousId), byId.get(nextId));
  }

  private String between(String low, String high) {
    if (low == null || high == null) {
      double whole =
          high == null ? Math.max(highest + 1, EPOCH + Clock.current().now()) : whole(high) - 1;
      return text(whole);
    }
    String place = "";
    boolean bounded = true;
    for (int i = 0; ; i++) {
      int floor = i < low.length() ? low.charAt(i) : '0';
      int ceiling = bounded && i < high.length() ? high.charAt(i) : i < DIGITS ? floor : 'Z';
      int middle = i < DIGITS ? floor : (floor + ceiling) >> 1;
      place += (char) middle;
      if (middle > floor) {
        return place;
      }
      bounded = bounded && floor == ceiling;
    }
  }

  /** A place ahead of every record that is saved in the usual way. */
  static String early(double index) {
    return text(EARLY + index);
  }

  private static String text(double whole) {
    return Json.of(Math.floor(whole)).toString();
  }

  static boolean isPlace(String text) {
    return text.length() >= DIGITS && whole(text) > 0;
  }

  private static double whole(String place) {
    return Json.parse(place.substring(0, DIGITS)).asDouble();
  }
}
