package java17;

import static support.Out.print;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import shared.Shape;

public class Patterns {
  abstract static sealed class Animal permits Cat, Dog {}

  static final class Cat extends Animal {}

  non-sealed static class Dog extends Animal {}

  record Node(String name, Object next) {}

  enum Mark {
    FIRST(next() instanceof String s ? s : "none");

    final String text;

    Mark(String text) {
      this.text = text;
    }
  }

  static int calls;
  static final boolean IS_LONG = next() instanceof String s && s.length() > 3;

  String s = "field";

  static Object next() {
    return "call " + ++calls;
  }

  Patterns(int size) {
    print(size);
  }

  Patterns(Object any) {
    this(any instanceof List<?> list && !list.isEmpty() ? list.size() : -1);
  }

  void scopes(Object any) {
    if (any instanceof Integer s && s > 1) {
      print(s + 1);
    } else if (any instanceof int[] s) {
      print(s.length);
    } else {
      print(s);
    }
    print(s);
    boolean a = any instanceof Long n && n > 0, b = any instanceof Double n && n > 0;
    if (!(any instanceof final String s)) {
      print(s + a + b);
      return;
    }
    print(s + this.s);
    if (any instanceof CharSequence changing) {
      changing = changing + "!";
      print(changing);
    }
  }

  static void loops(Object head) {
    List<Supplier<String>> later = new ArrayList<>();
    for (Object at = head; at instanceof Node node; at = node.next()) {
      later.add(() -> node.name());
    }
    Iterator<Object> items = List.<Object>of("x", "skip", "y", 1, "z", 2).iterator();
    again:
    while (items.next() instanceof String text && later.add(() -> "head " + text)) {
      if (text.equals("skip")) {
        continue again;
      }
      later.add(new Supplier<>() {
        public String get() {
          return text;
        }
      });
    }
    while (!(items.next() instanceof Integer number)) {
      print("no number");
    }
    later.add(() -> "number " + number);
    for (Object each : List.of("p", "q"))
      if (each instanceof String text) later.add(() -> text);
    int turns = 0;
    do {
      turns++;
    } while ((Object) turns instanceof Integer n && n < 3 && later.add(() -> "turn " + n));
    later.forEach(text -> print(text.get()));
  }

  static <T> String generic(Collection<T> items) {
    if (items instanceof ArrayList<T>) {
      return "array list";
    }
    return items instanceof List<T> list ? "first " + list.get(0) : "other";
  }

  public static void main(String[] args) throws Exception {
    print(IS_LONG + Mark.FIRST.text + calls);
    Patterns patterns = new Patterns(List.of(1, 2));
    for (Object any : new Object[] {5, 0, new int[2], 2L, 0.5, "text", null}) {
      patterns.scopes(any);
    }
    loops(new Node("a", new Node("b", null)));
    print(generic(new ArrayList<>()) + generic(new java.util.LinkedList<>(List.of(7))));
    Predicate<Object> isEmpty = any -> any instanceof String text && text.isEmpty();
    print(isEmpty.test("") + " " + isEmpty.test(1));
    print(List.of(1, "ab").stream().map(any -> any instanceof String t ? t.length() : 0).reduce(0, Integer::sum));
    print(switch (calls) {
      case 2 -> next() instanceof String text ? text : "";
      default -> "";
    });
    Object closer = (AutoCloseable) () -> print("closed");
    try (AutoCloseable held = closer instanceof AutoCloseable found ? found : null) {
      print(held != null);
    }
    if (closer instanceof AutoCloseable found) {
      try (found) {
        print("open");
      }
    }
    Animal animal = new Dog() {};
    print(animal instanceof Cat cat ? cat : animal instanceof Dog dog && dog == animal);
    print(new Shape.Box<>("", 1, 2).corners() + " " + Shape.Blank.EMPTY.corners());
  }
}
