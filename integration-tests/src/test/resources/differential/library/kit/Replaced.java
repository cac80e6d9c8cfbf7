package kit;

import static support.Out.print;

/** The app has a class of this name too. */
public final class Replaced {
  public void run() {
    print("the library's own");
  }
}
