package vertebra.route.internal;

import vertebra.internal.Percent;

/** Part of an address with its escapes decoded, remembering which separators were only data. */
public final class Decoded {
  /** The decoded text. A malformed escape stays as it was typed. */
  public final String text;

  /** As {@link #text}, but with {@code %} in place of each separator that was escaped. */
  public final String shape;

  /** Whether an escape could not be decoded. */
  public final boolean malformed;

  /** Decodes {@code encoded}. */
  public Decoded(String encoded) {
    String decoded = "";
    String masked = "";
    boolean broken = false;
    int from = 0;
    for (int start; (start = encoded.indexOf("%", from)) >= 0; ) {
      int end = start;
      while (encoded.startsWith("%", end)) {
        end += 3;
      }
      end = Math.min(end, encoded.length());
      String run = Percent.decode(encoded.substring(start, end));
      if (run == null) {
        broken = true;
        run = encoded.substring(start, end);
      }
      String plain = encoded.substring(from, start);
      decoded += plain + run;
      masked += plain;
      for (int i = 0; i < run.length(); i++) {
        String c = run.substring(i, i + 1);
        masked += "/?#&=+-.,;:@".contains(c) ? "%" : c;
      }
      from = end;
    }
    text = decoded + encoded.substring(from);
    shape = masked + encoded.substring(from);
    malformed = broken;
  }

  /** Whether two addresses differ at most in escapes that cannot change their meaning. */
  public static boolean same(String first, String second) {
    Decoded a = new Decoded(first);
    Decoded b = new Decoded(second);
    return a.malformed == b.malformed && a.text.equals(b.text) && a.shape.equals(b.shape);
  }
}
