package java.lang;

import javaemul.internal.LoweredRecord;

/** The superclass of every record. */
public abstract class Record {
  protected Record() {}

  /** J2CL calls this for instanceof and casts. */
  static boolean $isInstance(Object value) {
    return value instanceof LoweredRecord;
  }

  @Override
  public abstract boolean equals(Object other);

  @Override
  public abstract int hashCode();

  @Override
  public abstract String toString();
}
