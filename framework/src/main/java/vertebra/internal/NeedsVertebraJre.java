package vertebra.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** For code that uses what Vertebra's plugin adds to the browser's JRE. */
public final class NeedsVertebraJre {
  private NeedsVertebraJre() {}

  /**
   * The standard J2CL plugin and GWT strip what has this mark, knowing it by its simple name.
   * Vertebra's plugin keeps it, if the mark is written with the name of the enclosing class.
   */
  @Retention(RetentionPolicy.CLASS)
  public @interface GwtIncompatible {}
}
