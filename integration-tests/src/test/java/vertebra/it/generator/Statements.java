package vertebra.it.generator;

import java.util.List;

/** Writes the body of one method. Its loops are short, and it calls only earlier methods. */
final class Statements {
  private final Dice dice;
  private final List<Field> fields;
  private final Expressions expressions;
  private final boolean inApp;
  private int variables;

  Statements(Dice dice, List<Field> fields, List<String> callable, boolean inApp) {
    this.dice = dice;
    this.fields = fields;
    this.inApp = inApp;
    expressions = new Expressions(dice, fields, callable);
  }

  String body() {
    return block(2) + block(1) + "return " + expressions.number(2) + ";\n";
  }

  private String block(int depth) {
    StringBuilder block = new StringBuilder();
    for (int left = 1 + dice.below(2); left > 0; left--) {
      block.append(statement(depth)).append('\n');
    }
    return block.toString();
  }

  private String statement(int depth) {
    int below = depth - 1;
    String name = "v" + variables++;
    return switch (dice.below(depth <= 0 ? 6 : 13)) {
      case 0 -> "print(%s);".formatted(expressions.of(dice.pick(fields).type(), 2));
      case 1, 2 -> write(dice.pick(fields));
      case 3 -> "int %s = %s;\nb ^= %1$s;".formatted(name, expressions.number(2));
      case 4 -> "Shared.count += %s;".formatted(dice.pick("a", "b", "3"));
      case 5 -> "%s.number = a;".formatted(expressions.constant());
      case 6, 7 ->
          "if (%s) {\n%s} else {\n%s}".formatted(expressions.flag(2), block(below), block(0));
      case 8 ->
          "for (int %s = %s & 1; %s && %1$s < 2; %1$s++) {\n%s}"
              .formatted(name, expressions.number(1), expressions.flag(0), block(below));
      case 9, 10 ->
          "for (Base %s = %s; %1$s != null; %1$s = %1$s.next) {\nif (%1$s.%s) {\n%s}\n}"
              .formatted(name, expressions.receiver(), anyFlag(), block(0));
      case 11 ->
          """
          try {
          if (%s) throw new IllegalStateException("thrown");
          %s} catch (IllegalStateException %s) {
          print(%3$s.getMessage());
          } finally {
          %s}"""
              .formatted(expressions.flag(1), block(0), name, block(0));
      default ->
          "java.util.function.IntSupplier %s = () -> %s ? 1 : Shared.count++;\na -= %1$s.getAsInt();"
              .formatted(name, anyFlag());
    };
  }

  private String anyFlag() {
    return dice.pick(fields.stream().filter(field -> field.type() == Field.Type.FLAG).toList())
        .name();
  }

  private String write(Field field) {
    String target = expressions.receiver() + "." + field.name();
    if (field.writers() == Field.Writers.NO_ONE) {
      return "print(%s);".formatted(target);
    }
    if (field.writers() == Field.Writers.ANYONE
        || (inApp && field.writers() == Field.Writers.THE_APP)) {
      String operator = field.type() == Field.Type.INT ? dice.pick("=", "+=", "|=") : "=";
      return "%s %s %s;".formatted(target, operator, expressions.of(field.type(), 2));
    }
    return "%s = %s;".formatted(target, dice.pick(field.type().blank, "peer()." + field.name()));
  }
}
