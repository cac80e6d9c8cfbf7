package shared;

/** Its subtypes are not listed: they are those of this file. */
public sealed interface Shape {
  String HELP =
      """
        indented
      """;

  record Circle(int radius) implements Shape {
    public Circle {
      if (radius < 0) {
        throw new IllegalArgumentException("radius " + radius);
      }
    }
  }

  record Box<T>(T label, int... sides) implements Shape {
    @Override
    public String toString() {
      return label + " with " + sides.length;
    }
  }

  enum Blank implements Shape {
    EMPTY,
    FULL
  }

  default int corners() {
    return this instanceof Box<?> box ? box.sides().length : 0;
  }
}
