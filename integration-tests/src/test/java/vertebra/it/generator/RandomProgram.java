package vertebra.it.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A program made from a seed: a library, and an app that extends and calls it. It leans toward what
 * the passes look for, such as fields that are seldom set, idle loops and constants.
 *
 * <pre>{@code
 * RandomProgram program = new RandomProgram(7);
 * program.app().get("generated/app7/Main.java");
 * }</pre>
 */
public final class RandomProgram {
  static final int CONSTANTS = 4;

  private static final List<String> METHODS = List.of("f", "m", "step", "size");
  private static final String BASE =
      """
      public class Base {
      public final Base next;
      %s
      public Base(Base next) { this.next = next; }
      public final Base peer() { return next == null ? this : next; }
      %s}
      """;
  private static final String SUBCLASS =
      """
      public class %s extends %s {
      public %1$s(Base next) { super(next); }
      %s}
      """;
  private static final String CONSTANT =
      """
      public final class Constant%d {
      public static final Value VALUE = %s;
      %s}
      """;
  private static final String VALUE =
      """
      public final class Value {
      public int number;
      public final String text;
      Value(int number, String text) { this.number = number; this.text = text; }
      static Value of(String text) { return new Value(0, text); }
      static Value announced(String text) { print(text); return of(text); }
      }
      """;

  private final Dice dice;
  private final String libraryPackage;
  private final String appPackage;
  private final List<Field> fields = new ArrayList<>();
  private final Map<String, byte[]> library = new TreeMap<>();
  private final Map<String, byte[]> app = new TreeMap<>();

  /** The same seed always gives the same program. */
  public RandomProgram(int seed) {
    dice = new Dice(seed);
    libraryPackage = "generated.library" + seed;
    appPackage = "generated.app" + seed;
    writeLibrary();
    String parent = dice.pick("Base", "Derived") + dice.pick("", " implements Marked");
    addToApp("Custom", SUBCLASS.formatted("Custom", parent, overrides(true)));
    addToApp("Main", main());
  }

  /** The library's sources, by path. */
  public Map<String, byte[]> library() {
    return library;
  }

  /** The app's sources, by path. */
  public Map<String, byte[]> app() {
    return app;
  }

  private void writeLibrary() {
    StringBuilder declarations = new StringBuilder();
    for (Field.Type type : Field.Type.values()) {
      for (int i = 0; i < 3; i++) {
        Field field =
            new Field("f" + fields.size(), type, dice.pick(List.of(Field.Writers.values())));
        fields.add(field);
        declarations.append("public %s %s;\n".formatted(type.java, field.name()));
      }
    }
    StringBuilder methods = new StringBuilder();
    METHODS.forEach(name -> methods.append(method(name, "", false)));
    addToLibrary("Base", BASE.formatted(declarations, methods));
    addToLibrary("Derived", SUBCLASS.formatted("Derived", "Base", overrides(false)));
    addToLibrary("Marked", "public interface Marked {}\n");
    addToLibrary("Shared", "public final class Shared { public static int count; }\n");
    addToLibrary("Value", VALUE);
    for (int i = 0; i < CONSTANTS; i++) {
      String block = dice.pick("", "", "", "static { Shared.count = 2; }\n");
      addToLibrary("Constant" + i, CONSTANT.formatted(i, constant(i), block));
    }
  }

  /** Some are the same whenever they are made, and some are not. */
  private String constant(int index) {
    String earlier = index == 0 ? "Value.of(null)" : "Constant" + dice.below(index) + ".VALUE";
    return dice.pick(
        "new Value(5, \"new\")",
        "Value.of(\"of\")",
        "Value.announced(\"constant " + index + "\")",
        "new Value(Shared.count, null)",
        "new Value(" + earlier + ".number, \"copy\")",
        earlier);
  }

  private String overrides(boolean inApp) {
    StringBuilder methods = new StringBuilder();
    for (String name : METHODS) {
      if (dice.below(2) == 0) {
        methods.append(method(name, dice.pick("", "a += super." + name + "(b, a);\n"), inApp));
      }
    }
    return methods.toString();
  }

  private String method(String name, String opening, boolean inApp) {
    List<String> earlier = METHODS.subList(0, METHODS.indexOf(name));
    return "public int %s(int a, int b) {\n%s%s}\n"
        .formatted(name, opening, new Statements(dice, fields, earlier, inApp).body());
  }

  private String main() {
    StringBuilder steps = new StringBuilder("Base chain = null;\nShared.count = one();\n");
    for (int i = 0; i < 3; i++) {
      steps.append("chain = new %s(chain);\n".formatted(dice.pick("Base", "Derived", "Custom")));
      steps.append(
          "for (int i = 0; i <= one(); i++) print(chain.%s(i, Shared.count) + \" \" + i);\n"
              .formatted(dice.pick(METHODS)));
    }
    return "public final class Main {\npublic static void main(String[] args) {\n%s}\n}\n"
        .formatted(steps);
  }

  private void addToLibrary(String name, String code) {
    add(library, libraryPackage, name, code);
  }

  private void addToApp(String name, String code) {
    add(app, appPackage, name, "import " + libraryPackage + ".*;\n" + code);
  }

  private static void add(Map<String, byte[]> sources, String pack, String name, String code) {
    String java = "package %s;\nimport static support.Out.*;\n%s".formatted(pack, code);
    sources.put(pack.replace('.', '/') + "/" + name + ".java", java.getBytes(UTF_8));
  }
}
