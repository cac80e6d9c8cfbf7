package together;

import static support.Out.one;
import static support.Out.print;

import java.util.Objects;

/** Values that JavaScript's loose equality confuses, and Java does not. */
public final class Equality {
  private Object held;

  private void box() {
    held = new StringBuilder((String) held);
  }

  public static void main(String[] args) {
    String digit = "" + one();
    Object[] values = {
      digit, (double) one(), one() == 1, one(), new StringBuilder(digit), "", null
    };
    for (Object each : values) {
      String row = digit.equals(each) + " ";
      for (Object other : values) {
        row += Objects.equals(each, other) ? "=" : ".";
      }
      print(row);
    }
    Equality holder = new Equality();
    holder.held = digit;
    holder.box();
    print(digit.equals(holder.held) + " " + (holder.held == digit));
  }
}
