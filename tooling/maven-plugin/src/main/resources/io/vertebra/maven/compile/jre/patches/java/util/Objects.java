package java.util;

class Objects {
  public static <T> T requireNonNullElse(T value, T fallback) {
    return value != null ? value : requireNonNull(fallback, "defaultObj");
  }

  public static <T> T requireNonNullElseGet(T value, Supplier<? extends T> fallback) {
    return value != null ? value : requireNonNull(fallback.get(), "supplier.get()");
  }

  public static int checkIndex(int index, int length) {
    if (index < 0 || index >= length) {
      throw outOfBounds("Index " + index, "" + length);
    }
    return index;
  }

  public static int checkFromToIndex(int from, int to, int length) {
    if (from < 0 || from > to || to > length) {
      throw outOfBounds("Range [" + from + ", " + to + ")", "" + length);
    }
    return from;
  }

  public static int checkFromIndexSize(int from, int size, int length) {
    if (from < 0 || size < 0 || from > length || size > length - from) {
      throw outOfBounds("Range [" + from + ", " + from + " + " + size + ")", "" + length);
    }
    return from;
  }

  public static long checkIndex(long index, long length) {
    if (index < 0 || index >= length) {
      throw outOfBounds("Index " + index, "" + length);
    }
    return index;
  }

  public static long checkFromToIndex(long from, long to, long length) {
    if (from < 0 || from > to || to > length) {
      throw outOfBounds("Range [" + from + ", " + to + ")", "" + length);
    }
    return from;
  }

  public static long checkFromIndexSize(long from, long size, long length) {
    if (from < 0 || size < 0 || from > length || size > length - from) {
      throw outOfBounds("Range [" + from + ", " + from + " + " + size + ")", "" + length);
    }
    return from;
  }

  private static IndexOutOfBoundsException outOfBounds(String what, String length) {
    return new IndexOutOfBoundsException(what + " out of bounds for length " + length);
  }
}
