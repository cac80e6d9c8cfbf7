package rows;

/** Random labels of three words. The peers draw on the same words, in peers/labels.js. */
final class Labels {
  private static final String[] MOODS = {
    "brisk", "calm", "dusty", "eager", "faint", "gentle", "hollow", "idle", "jolly", "knotted"
  };
  private static final String[] COLOURS = {
    "amber", "blue", "crimson", "green", "indigo", "ochre", "silver", "teal", "violet", "white"
  };
  private static final String[] THINGS = {
    "anchor", "barrel", "compass", "drum", "ferry", "kettle", "lantern", "mast", "oar", "rope"
  };

  private Labels() {}

  static String random() {
    return pick(MOODS) + " " + pick(COLOURS) + " " + pick(THINGS);
  }

  private static String pick(String[] words) {
    return words[(int) (Math.random() * words.length)];
  }
}
