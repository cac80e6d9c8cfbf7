package java.lang;

class System {
  public static String lineSeparator() {
    return "\n";
  }
}
