package together;

import static support.Out.one;
import static support.Out.print;

/** Methods that change a parameter inside a declaration, which Closure's inliner overlooks. */
public final class ParameterWrites {
  private static int timesNext(int number) {
    int before = number++;
    if (before > 100) {
      return before;
    }
    return before * number;
  }

  private static int doubleSquared(int number) {
    int doubled = number += number;
    return doubled > 6 ? doubled - number : doubled * number;
  }

  public static void main(String[] args) {
    for (int i = 0; i < 6 * one(); i++) {
      int product = timesNext(i);
      print(i + " gives " + product);
    }
    for (int i = one(); i < 6; i++) {
      int result = doubleSquared(i);
      print(i + " gives " + result);
    }
  }
}
