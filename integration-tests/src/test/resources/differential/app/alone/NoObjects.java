package alone;

import static support.Out.one;
import static support.Out.print;

/** Leaves no class in the bundle, not even Object. */
public final class NoObjects {
  public static void main(String[] args) {
    double[][][] cube = new double[2][one() + 1][3];
    cube[one()][one()][2] = 9;
    print("" + (int) cube[1][1][one() + 1] + cube[0].length);
  }
}
