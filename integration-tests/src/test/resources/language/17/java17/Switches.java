package java17;

import static support.Out.one;
import static support.Out.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class Switches {
  enum Day {
    MON(switch (one()) { case 1 -> "first"; default -> "other"; }),
    SAT("s"),
    SUN("s");

    final String note;

    Day(String note) {
      this.note = note;
    }

    boolean isOff() {
      return switch (this) {
        case SAT, SUN -> true;
        case MON -> false;
      };
    }
  }

  static final long FIELD = switch (one()) { case 1 -> 1 << 20; default -> 0L; } << 20;

  final int size;
  final String label;

  Switches(int n) {
    size = n;
    boolean even =
        switch (n % 2) {
          case 0 -> {
            label = "even " + size;
            yield true;
          }
          default -> {
            label = "odd " + size;
            yield false;
          }
        };
    print(label + even);
  }

  Switches(String name) {
    this(switch (name) { case "two" -> 2; default -> name.length(); });
  }

  String name() {
    return "base";
  }

  static int read(String text) throws IOException {
    return switch (text) {
      case "" -> throw new IOException("empty");
      default -> text.length();
    };
  }

  static String which(int n) { return "int " + n; }

  static String which(long n) { return "long " + n; }

  static String which(Object n) { return "object " + n; }

  static <T extends Comparable<T>> T pick(int n, T a, T b) {
    return switch (n) { case 0 -> a; default -> a.compareTo(b) > 0 ? a : b; };
  }

  static int throughEveryRule(Day day) {
    switch (day) {
      case MON -> {
        if (one() == 1) {
          return 1;
        } else {
          return 2;
        }
      }
      case SAT -> throw new IllegalStateException();
      default -> {
        return 3;
      }
    }
  }

  static void locals() {
    int total = 0;
    final int late;
    for (int i = 0; i < 4; i++) {
      total += switch (i) {
        case 0:
        case 1:
          total = 100;
        case 2:
          int doubled = i * 2;
          yield doubled + total++;
        default:
          for (int j = 0; ; j++) {
            switch (j) {
              case 0 -> { continue; }
              case 1 -> { break; }
              default -> { yield j + i--  + i++; }
            }
          }
      };
    }
    if (switch (total) { case 0 -> (late = 1) > 0; default -> (late = 2) > 0; }) {
      print(total + " " + late);
    }
    outer:
    for (char c : "abcd".toCharArray()) {
      switch (c) {
        case 'a', 'b' -> print("early " + c);
        case 'c' -> {
          continue outer;
        }
        default -> {
          break outer;
        }
      }
      print("after " + c);
    }
  }

  static void types(int n, List<? extends Number> numbers) {
    var widened = switch (n) { case 1 -> 'a'; case 2 -> Integer.valueOf(2); default -> 3L; };
    var letter = switch (n) { case 1 -> 'a'; default -> 98; };
    Object boxed = switch (n) { case 1 -> 'a'; case 2 -> 2; default -> null; };
    byte small = switch (n) { case 1 -> 1; default -> -128; };
    var mixed = switch (n) { case 1 -> "text"; default -> 5; };
    var list = switch (n) { case 1 -> numbers; default -> numbers.subList(0, 1); };
    var unnamed = switch (n) { default -> new Object() { int secret = n; }; };
    int[] array = switch (n) { case 1 -> new int[] {1}; default -> new int[2]; };
    List<String> inferred = switch (n) { case 1 -> new ArrayList<>(); default -> List.of("x"); };
    IntSupplier function = switch (n) { case 1 -> () -> 1; default -> "four"::length; };
    print(widened + " " + letter + boxed + small + mixed + list + unnamed.secret + array.length);
    print(inferred.size() + function.getAsInt() + (switch (n) { default -> numbers.get(0); }).intValue());
    print(which(switch (n) { case 1 -> 1; default -> 'a'; }));
    print(which(switch (n) { case 1 -> 1; default -> 2L; }));
    print(which(switch (n) { case 1 -> 1; default -> "s"; }));
    print(Optional.of(switch (n) { case 1 -> "one"; default -> "more"; }).get().length());
    print(7 / switch (n) { case 1 -> 2; default -> 3; } + (int) switch (n) { default -> 2.9; });
  }

  static void lambdas() {
    print(
        Stream.of(Day.values())
            .map(day -> switch (day) { case MON -> List.of(day.note); default -> List.of("off"); })
            .flatMap(List::stream)
            .map(text -> {
              int n = 0;
              n++;
              switch (text) {
                case "off" -> {
                  return text.length() + switch (n) { case 1 -> n++; default -> 0; } + n;
                }
                default -> {
                  return -1;
                }
              }
            })
            .map(n -> n + 1)
            .collect(Collectors.groupingBy(n -> switch (n) { case 0 -> "none"; default -> "some"; }))
            .get("some"));
    List.of(1, 2).forEach(n -> {
      switch (n) {
        case 1 -> print("one");
        default -> print("two");
      }
    });
    int count = 0;
    count++;
    Function<Integer, Supplier<String>> made =
        switch (count) {
          case 1 -> {
            int kept = count++;
            class Teller implements Supplier<String> {
              public String get() {
                return "local " + kept;
              }
            }
            yield n -> n == 0 ? new Teller() : new Supplier<String>() {
              public String get() {
                return switch (n) { case 1 -> "anonymous " + kept; default -> ""; };
              }
            };
          }
          default -> null;
        };
    print(made.apply(0).get() + made.apply(1).get() + count);
  }

  public static void main(String[] args) {
    print(Day.MON.note + Day.MON.isOff() + Day.SUN.isOff() + FIELD);
    new Switches("two");
    print(new Switches(3) {
      @Override
      String name() {
        return switch (size) { case 3 -> super.name() + this.label; default -> ""; };
      }
    }.name());
    try {
      print(switch (one()) { case 1 -> read("abc") + read(""); default -> 0; });
    } catch (IOException e) {
      print(e.getMessage());
    }
    print(switch (one()) {
      default -> {
        try {
          yield read("");
        } catch (IOException e) {
          yield switch (e.getMessage()) { case "empty" -> -1; default -> -2; };
        } finally {
          print("finally");
        }
      }
    });
    print(pick(1, "a", "b") + throughEveryRule(Day.MON) + throughEveryRule(Day.SUN));
    locals();
    for (int n = 1; n <= 3; n++) {
      types(n, List.of(4, 5));
    }
    lambdas();
  }
}
