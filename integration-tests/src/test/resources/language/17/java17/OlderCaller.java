package java17;

import static support.Out.print;

import java.util.Set;
import shared.Money;
import shared.Shape;

/** Has no new syntax itself, and so is not lowered. */
public final class OlderCaller {
  public static void main(String[] args) {
    Shape shape = new Shape.Circle(2);
    Record record = new Money(5);
    print(shape + " " + ((Shape.Circle) shape).radius() + record.hashCode() + record.toString());
    print(Set.of(shape, record).contains(new Money(5)) + " " + new Shape.Box<>("", 1).corners());
  }
}
