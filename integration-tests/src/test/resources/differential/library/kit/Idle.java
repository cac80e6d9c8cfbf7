package kit;

import static support.Out.print;

/** Has work for each pass, which leaves these names and words out of a bundle. */
public final class Idle {
  public static final Idle SHARED = new Idle(null);

  private final Idle next;
  private String option;

  public Idle(Idle next) {
    this.next = next;
  }

  public void run() {
    for (Idle idleCursor = this; idleCursor != null; idleCursor = idleCursor.next) {
      if (idleCursor.option != null) {
        print("the library's unused branch");
      }
    }
  }
}
