package together;

import static support.Out.one;
import static support.Out.print;

import java.util.Arrays;

/** Numbers at the ends of their ranges. */
public final class Arithmetic {
  public static void main(String[] args) {
    int most = Integer.MAX_VALUE - 1 + one();
    print((most + 1) + " " + (-most - 2) + " " + most * most + " " + (most + most) / 2);
    print((most << 33) + " " + (-most >>> 28) + " " + -most % 10);
    print((long) most * most + " " + (int) (1e10 * one()) + " " + (byte) (200 * one()));
    char letter = 'y';
    letter += 2 * one();
    print(letter + " " + (letter + 1));
    print(("overflowing text " + one()).hashCode() + " " + Arrays.asList(most, most).hashCode());
  }
}
