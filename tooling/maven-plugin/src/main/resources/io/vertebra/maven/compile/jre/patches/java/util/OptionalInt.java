package java.util;

class OptionalInt {
  @Override
  public String toString() {
    return isPresent() ? "OptionalInt[" + getAsInt() + "]" : "OptionalInt.empty";
  }
}
