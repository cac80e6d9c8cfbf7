package kit;

import static support.Out.print;

/** An app's class in the library's package. */
public final class Neighbour {
  private String option;

  public static void set(Options options) {
    options.setByNeighbour = true;
  }

  public void run() {
    print(option == null ? "a neighbour" : "the neighbour's unused branch");
  }
}
