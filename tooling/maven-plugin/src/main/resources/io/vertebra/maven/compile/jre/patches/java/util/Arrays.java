package java.util;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

class Arrays {
  public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
    return compare(a, b, Comparator.nullsFirst(Comparator.<T>naturalOrder()));
  }

  public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
    return a == null || b == null
        ? Boolean.compare(a != null, b != null)
        : compareBy(a.length, b.length, i -> a[i] == b[i] ? 0 : order.compare(a[i], b[i]));
  }

  public static int mismatch(Object[] a, Object[] b) {
    return mismatchBy(a.length, b.length, i -> Objects.equals(a[i], b[i]));
  }

  public static int compare(byte[] a, byte[] b) {
    return a == null || b == null
        ? Boolean.compare(a != null, b != null)
        : compareBy(a.length, b.length, i -> Byte.compare(a[i], b[i]));
  }

  public static int mismatch(byte[] a, byte[] b) {
    return mismatchBy(a.length, b.length, i -> Byte.compare(a[i], b[i]) == 0);
  }

  public static int compare(char[] a, char[] b) {
    return a == null || b == null
        ? Boolean.compare(a != null, b != null)
        : compareBy(a.length, b.length, i -> Character.compare(a[i], b[i]));
  }

  public static int mismatch(char[] a, char[] b) {
    return mismatchBy(a.length, b.length, i -> Character.compare(a[i], b[i]) == 0);
  }

  public static int compare(int[] a, int[] b) {
    return a == null || b == null
        ? Boolean.compare(a != null, b != null)
        : compareBy(a.length, b.length, i -> Integer.compare(a[i], b[i]));
  }

  public static int mismatch(int[] a, int[] b) {
    return mismatchBy(a.length, b.length, i -> Integer.compare(a[i], b[i]) == 0);
  }

  public static int compare(long[] a, long[] b) {
    return a == null || b == null
        ? Boolean.compare(a != null, b != null)
        : compareBy(a.length, b.length, i -> Long.compare(a[i], b[i]));
  }

  public static int mismatch(long[] a, long[] b) {
    return mismatchBy(a.length, b.length, i -> Long.compare(a[i], b[i]) == 0);
  }

  public static int compare(double[] a, double[] b) {
    return a == null || b == null
        ? Boolean.compare(a != null, b != null)
        : compareBy(a.length, b.length, i -> Double.compare(a[i], b[i]));
  }

  public static int mismatch(double[] a, double[] b) {
    return mismatchBy(a.length, b.length, i -> Double.compare(a[i], b[i]) == 0);
  }

  private static int compareBy(int first, int second, IntUnaryOperator orderAt) {
    int at = mismatchBy(first, second, i -> orderAt.applyAsInt(i) == 0);
    return at < 0 || at == first || at == second ? first - second : orderAt.applyAsInt(at);
  }

  private static int mismatchBy(int first, int second, IntPredicate sameAt) {
    int at = 0;
    while (at < first && at < second && sameAt.test(at)) {
      at++;
    }
    return at == first && at == second ? -1 : at;
  }
}
