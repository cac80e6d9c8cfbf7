package java17;

import static support.Out.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import shared.Money;
import shared.Shape;

public final class Records {
  record Empty() {}

  record Point(int x, int y) {
    static int made;
    static final Point ORIGIN = new Point(0, 0);

    Point {
      made++;
      x = Math.abs(x); // (not negative)
    }

    Point(int both) {
      this(both, both);
    }

    record Pair<A extends Comparable<A>, B>(A first, B second) {}
  }

  private static final record All(
      boolean z, byte b, short s, char c, int i, long l, float f, double d, String text) {}

  record Boxes(Boolean z, Character c, Integer i, Long l, Float f, Double d, Object any) {}

  record Names(@SuppressWarnings({"unused"}) String java, int other, int record, List<? extends Number> /* ( */ value) {}

  record Written(String name, int[] data) {
    Written(String name, int[] data) {
      this.name = name.trim();
      this.data = java.util.Arrays.copyOf(data, data.length);
    }

    @Override
    public String name() {
      return name.toUpperCase();
    }

    public boolean equals(Written other) {
      return true;
    }

    String toString(int times) {
      return name.repeat(times);
    }
  }

  interface Named {
    String name();

    record Tag(String name) implements Named {}
  }

  /** The optimiser must keep its field's name, though this file is lowered. */
  @jsinterop.annotations.JsType
  public static class Exported {
    public Point notInAnyExterns;
  }

  record Real(double d, float f) {}

  class Inner {
    static int count = support.Out.one();

    record Deep(int n) {}

    enum Side {
      LEFT
    }

    private interface Port {}

    static {
      count++;
    }

    static Deep deep() {
      return new Deep(count);
    }

    Supplier<String> anonymous() {
      return new Supplier<>() {
        public String get() {
          record Far(Deep deep, Side side) implements Port {}
          return new Far(deep(), Side.LEFT).toString();
        }
      };
    }
  }

  enum Kind {
    ONE {
      @Override
      Object sample() {
        record Sample(int n) {}
        return new Sample(1);
      }
    };

    abstract Object sample();
  }

  static void show(Record record) {
    print(record + " " + record.hashCode() + " " + record.equals(null));
  }

  <T> void locals(T seed) {
    record Point(String name) implements Comparable<Point> {
      static final Point FIRST = new Point("a");

      static Point of(Object any) {
        record Text(String text) {}
        return new Point(new Text("" + any).text());
      }

      public int compareTo(Point other) {
        return name.compareTo(other.name);
      }
    }
    enum Level {
      LOW,
      HIGH;
    }
    interface Rated {
      Level level();

      static Rated low() {
        return () -> Level.LOW;
      }
    }
    record Entry<V>(Point key, V value, Level level) implements Rated {}
    Point a = Point.FIRST, b = Point.of(seed);
    var entry = new Entry<>(b, seed, Level.HIGH);
    Function<String, Point> make = Point::new;
    Point[] all = {a, b, make.apply("c")};
    print(entry + " " + all[2] + (a.compareTo(b) > 0) + Rated.low().level());
    Object rated =
        new Rated() {
          public Level level() {
            return Level.valueOf("HIGH");
          }
        };
    print(rated instanceof Rated r && r.level() == entry.level());
  }

  public static void main(String[] args) {
    show(new Empty());
    print((Object) Point.ORIGIN instanceof Record && !((Object) Kind.ONE instanceof Record));
    show(new Point(-3, 4));
    print(new Point(2).equals(new Point(-2, 2)) + " " + Point.ORIGIN.equals("") + Point.made);
    show(new Point.Pair<>("a", new Point.Pair<>(1, null)));
    show(new Point.Pair<>(1.0, 2.5f));
    show(new All(true, (byte) -1, (short) 300, 'é', Integer.MAX_VALUE, -1L << 40, 0.1f, 3, null));
    show(new Boxes(false, 'c', -7, Long.MAX_VALUE, 1e10f, -0.0, 1e-7));
    show(new Boxes(null, null, null, null, null, null, null));
    show(new Names("17", 1, 2, List.of(3)));
    for (double d :
        new double[] {0, -0.0, 1, -12.5, 0.001, 0.00099, 9999999, 1e7, 1.5e300, 1 / 3.0, 0.0 / 0, -1.0 / 0}) {
      Real real = new Real(d, (float) (d > 1e38 ? 3e38 : d));
      show(real);
      print(real.equals(new Real(real.d(), real.f())) + " " + real.equals(new Real(0, 0)));
    }

    int[] data = {1};
    Written written = new Written(" a ", data);
    print(written.name() + written.toString(2) + written.equals((Object) new Written("a", data)));
    print(written.toString().startsWith("Written[name=a, data="));

    Map<Named, Integer> counts = new HashMap<>();
    List.of("a", "b", "a").forEach(name -> counts.merge(new Named.Tag(name), 1, Integer::sum));
    print(counts.get(new Named.Tag("a")));
    BiFunction<Integer, Integer, Point> make = Point::new;
    List<Point> points = new ArrayList<>(List.of(make.apply(2, 1), make.apply(1, 2)));
    points.sort(java.util.Comparator.comparing(Point::x));
    print(points);

    Exported exported = new Exported();
    support.Out.setByName(exported, "notInAnyExterns", new Point(7));
    print(exported.notInAnyExterns);

    new Records().locals(5);
    print(new Records().new Inner().anonymous().get() + Kind.ONE.sample());

    show(new Money(250, "NOK", List.of("tip")));
    print(Money.ZERO.compareTo(new Money(1)) + Money.ZERO.currency());
    print(new Shape.Box<>("box", 1, 2, 3) + " " + new Shape.Box<>(1).label().intValue());
    try {
      new Shape.Circle(-1);
    } catch (IllegalArgumentException e) {
      print(e.getMessage());
    }
  }
}
