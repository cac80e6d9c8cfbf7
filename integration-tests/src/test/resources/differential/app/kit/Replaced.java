package kit;

import static support.Out.print;

/** Takes the place of the library's class. */
public final class Replaced {
  private String option;

  public void run() {
    print(option == null ? "the app's own" : "the replacement's unused branch");
  }
}
