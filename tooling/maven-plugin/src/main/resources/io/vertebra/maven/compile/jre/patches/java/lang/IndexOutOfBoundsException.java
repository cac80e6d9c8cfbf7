package java.lang;

class IndexOutOfBoundsException {
  public IndexOutOfBoundsException(int index) {
    super("Index out of range: " + index);
  }

  public IndexOutOfBoundsException(long index) {
    super("Index out of range: " + index);
  }
}
