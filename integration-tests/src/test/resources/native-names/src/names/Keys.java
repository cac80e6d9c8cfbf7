package names;

final class Keys {
  static final String PREFIX = "wire_";
}
