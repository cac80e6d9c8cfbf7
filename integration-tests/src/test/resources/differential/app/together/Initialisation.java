package together;

import static support.Out.one;
import static support.Out.print;

/** Classes are initialised when they are first needed, parents first, and even in a circle. */
public final class Initialisation {
  private static String setting = "early";

  private static class Parent {
    static final String SEEN = note("parent " + setting + " " + Child.size);
  }

  private static final class Child extends Parent {
    static int size = note("child " + SEEN).length();
  }

  private static final class Unused {
    static final String SEEN = note("unused");
  }

  private static String note(String text) {
    print(text);
    return text;
  }

  public static void main(String[] args) {
    setting = "late";
    print(one() == 1 ? Child.size : Unused.SEEN.length());
  }
}
