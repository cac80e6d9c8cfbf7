package java21;

import static support.Out.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import shared.Shape;
import shared.Shape.Blank;
import shared.Shape.Box;
import shared.Shape.Circle;

public final class SwitchPatterns {
  sealed interface Term {}

  record Number(double value) implements Term {}

  record Sum(Term left, Term right) implements Term {}

  record Pair<A, B>(A first, B second) {}

  static int evaluate(Term term) {
    return switch (term) {
      case Number(double value) -> (int) value;
      case Sum(Number(var a), Number(var b)) when a == b -> 1000;
      case Sum(Sum left, var right) -> evaluate(left) + evaluate(right);
      case Sum(Number left, Term right) -> evaluate(left) + evaluate(right);
    };
  }

  static String describe(Shape shape) {
    return switch (shape) {
      case Circle circle when circle.radius() > 9 -> "large";
      case Circle(int radius) -> "circle " + radius;
      case Box<?>(String label, int[] sides) -> label + sides.length;
      case Box<?>(var label, var sides) -> "box " + label;
      case Blank.EMPTY -> "empty";
      case Blank blank -> blank.name();
    };
  }

  static String any(Object value) {
    switch (value) {
      case null:
        return "null";
      case Integer n when n > 0 && (Object) n instanceof Comparable<?> c && c != null:
        print("positive");
        break;
      case int[] array:
        return "array " + array.length;
      case CharSequence text:
        return "text " + text.length();
      default:
        print("other");
    }
    return "end";
  }

  static String constants(String text, Character letter, Blank java21) {
    return switch (text) {
          case "a", "b" -> "early";
          case String other when other != null && other.isEmpty() -> "empty";
          case null, default -> "rest";
        }
        + switch (letter) {
          case 'x' -> 1;
          case Character other -> other + 0;
        }
        + switch (java21) {
          case null -> "none";
          case EMPTY -> "e";
          case Blank.FULL -> "f";
        };
  }

  public static void main(String[] args) {
    Number two = new Number(2);
    print(evaluate(new Sum(new Sum(two, two), new Sum(two, new Number(3)))));
    try {
      evaluate(new Sum(null, two));
    } catch (MatchException e) {
      print("no match");
    }
    try {
      describe(null);
    } catch (NullPointerException e) {
      print("null");
    }
    List.of(new Circle(1), new Circle(10), new Box<>("b", 1), new Box<>(null), Blank.EMPTY, Blank.FULL)
        .forEach(shape -> print(describe(shape)));
    for (Object value : new Object[] {null, 1, -1, new int[3], "four"}) {
      print(any(value));
    }
    print(constants("b", 'x', Blank.FULL) + constants("", 'y', null) + constants(null, 'x', Blank.EMPTY));
    print(switch (Blank.FULL) { case Blank.EMPTY -> 0; case FULL -> 1; });

    record Local(Pair<String, List<Integer>> pair) {}
    Object local = new Local(new Pair<>(null, List.of(4)));
    if (local instanceof Local(Pair(var name, var numbers))) {
      print(name + (numbers.get(0) + 1));
    }
    List<Supplier<Object>> later = new ArrayList<>();
    each:
    for (Term term : List.of(two, new Sum(two, two), new Number(5))) {
      switch (term) {
        case Number(var value) -> later.add(() -> (int) value);
        case Sum sum -> {
          continue each;
        }
      }
    }
    print(later.stream().map(Supplier::get).map(value -> {
      switch (value) {
        case Integer n -> { return n * 2; }
        case Object other -> { return 0; }
      }
    }).reduce(0, Integer::sum));
  }
}
