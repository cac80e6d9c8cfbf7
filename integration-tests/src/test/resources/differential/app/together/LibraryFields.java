package together;

import static support.Out.one;
import static support.Out.print;
import static support.Out.setByName;

import kit.Options;

/** Sets a library's fields in every way but the plain one. */
public final class LibraryFields {
  private static final class Extended extends Options {
    Extended() {
      setBySubclass = "subclass";
    }
  }

  public static void main(String[] args) {
    Options options = new Options();
    print(options.describe());
    Runnable later = () -> options.setByApp = true;
    later.run();
    kit.Neighbour.set(options);
    setByName(options, "setByScript", true);
    options.addedTo += one();
    options.counted--;
    options.orred |= one() == 1;
    options.negativeZero = -0.0;
    options.wide = 1L << (39 + one());
    options.boxed = false;
    options.boxedZero = 0;
    options.holdsFalse = false;
    options.chained = args.length > 9 ? null : (new Options().chained = "chained");
    options.copy(new Extended());
    print(options.describe());
    print(new Extended().describe());
  }
}
