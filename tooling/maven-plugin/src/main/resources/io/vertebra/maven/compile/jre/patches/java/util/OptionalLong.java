package java.util;

class OptionalLong {
  @Override
  public String toString() {
    return isPresent() ? "OptionalLong[" + getAsLong() + "]" : "OptionalLong.empty";
  }
}
