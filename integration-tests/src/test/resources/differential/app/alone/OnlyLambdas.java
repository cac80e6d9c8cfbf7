package alone;

import static support.Out.one;
import static support.Out.print;

/** No class implements these interfaces, and they repeat methods of Object. */
public final class OnlyLambdas {
  interface Rule {
    boolean allows(int value);

    @Override
    boolean equals(Object other);

    @Override
    int hashCode();
  }

  public static void main(String[] args) {
    Rule even = value -> value % 2 == 0;
    Rule small = value -> value < 10;
    Rule chosen = one() == 1 ? even : small;
    print(chosen.allows(4) + " " + chosen.equals(even) + " " + chosen.equals(small));
    print("" + (chosen.hashCode() == even.hashCode()));
  }
}
