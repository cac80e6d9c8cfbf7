package java.util;

class OptionalDouble {
  @Override
  public String toString() {
    return isPresent() ? "OptionalDouble[" + getAsDouble() + "]" : "OptionalDouble.empty";
  }
}
