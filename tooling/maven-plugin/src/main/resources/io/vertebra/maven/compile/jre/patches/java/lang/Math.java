package java.lang;

class Math {
  public static int floorMod(long dividend, int divisor) {
    return (int) floorMod(dividend, (long) divisor);
  }
}
