package alone;

import static support.Out.one;
import static support.Out.print;

/** Closure alone gives the marker of an interface the name of a method here. */
public final class InterfaceTests {
  public static void main(String[] args) {
    print("" + ("a" + one()).chars().noneMatch(c -> c == '<'));
  }
}
