package vertebra.shop;

import static support.Out.one;
import static support.Out.print;

/** An app's class under the framework's top package. */
public final class Till {
  private static final String OPENED = "opened at " + (Integer.MAX_VALUE + one());

  private String option;

  public static void main(String[] args) {
    print(OPENED);
    print(Integer.MIN_VALUE - one());
    new Till().run();
  }

  public void run() {
    print(option == null ? "a till" : "the till's unused branch");
  }
}
