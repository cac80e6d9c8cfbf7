package java22;

import static support.Out.print;

import java.util.List;
import java.util.function.BinaryOperator;
import shared.Shape;

public final class Unnamed {
  public static void main(String[] args) {
    for (Shape shape : List.of(new Shape.Box<>("b"), new Shape.Circle(1), Shape.Blank.FULL)) {
      print(
          switch (shape) {
            case Shape.Box<?>(var label, _) -> label;
            case Shape.Circle _, Shape.Blank _ -> "no label";
          });
    }
    int _ = support.Out.one();
    var _ = "another";
    for (var _ : new int[2]) {
      print("turn");
    }
    try {
      throw new IllegalStateException();
    } catch (IllegalStateException _) {
      print("caught");
    }
    BinaryOperator<Integer> four = (_, _) -> 4;
    print(four.apply(1, 2));
  }
}
