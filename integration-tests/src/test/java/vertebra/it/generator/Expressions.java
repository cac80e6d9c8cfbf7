package vertebra.it.generator;

import java.util.List;

/**
 * Writes expressions for a method whose parameters are the ints {@code a} and {@code b}. None can
 * throw, or depends on what J2CL knowingly does otherwise than a JVM.
 */
final class Expressions {
  private final Dice dice;
  private final List<Field> fields;
  private final List<String> callable;

  Expressions(Dice dice, List<Field> fields, List<String> callable) {
    this.dice = dice;
    this.fields = fields;
    this.callable = callable;
  }

  String of(Field.Type type, int depth) {
    return switch (type) {
      case INT -> number(depth);
      case FLAG, BOXED_FLAG -> flag(depth);
      case TEXT -> text(depth);
    };
  }

  String number(int depth) {
    int below = depth - 1;
    return switch (dice.below(depth <= 0 ? 4 : 11)) {
      case 0 ->
          dice.pick("0", "1", "7", "(-31)", "65537", "Integer.MAX_VALUE", "Integer.MIN_VALUE");
      case 1 -> dice.pick("a", "b", "one()");
      case 2 -> read(Field.Type.INT);
      case 3 -> dice.pick("Shared.count", constant() + ".number");
      case 4, 5 -> binary(number(below), dice.pick("+", "-", "*", "^", ">>>"), number(below));
      case 6 -> "(%s ? %s : %s)".formatted(flag(below), number(below), number(below));
      case 7 -> dice.pick("a++", "--b", "(a += b)");
      case 8 -> "String.valueOf(%s).hashCode()".formatted(text(below));
      default ->
          callable.isEmpty()
              ? number(below)
              : "%s.%s(%s, %s)"
                  .formatted(receiver(), dice.pick(callable), number(below), number(0));
    };
  }

  String flag(int depth) {
    int below = depth - 1;
    return switch (dice.below(depth <= 0 ? 4 : 9)) {
      case 0, 1 -> read(Field.Type.FLAG);
      case 2 ->
          binary(read(dice.pick(List.of(Field.Type.TEXT, Field.Type.BOXED_FLAG))), "!=", "null");
      case 3 -> binary("(Base) " + receiver(), "instanceof", dice.pick("Marked", "Derived"));
      case 4 -> binary(number(below), dice.pick("<", "==", ">="), number(below));
      case 5 -> binary(flag(below), dice.pick("&&", "||", "^"), flag(below));
      case 6 -> "!" + flag(below);
      case 7 -> "java.util.Objects.equals(%s, %s)".formatted(text(below), text(below));
      default ->
          binary(receiver() + ".getClass()", "==", "((Object) " + receiver() + ").getClass()");
    };
  }

  String text(int depth) {
    int below = depth - 1;
    return switch (dice.below(depth <= 0 ? 3 : 6)) {
      case 0 -> dice.pick("\"\"", "\"0\"", "\"null\"", "\"text\"");
      case 1 -> read(Field.Type.TEXT);
      case 2 -> constant() + ".text";
      case 3 -> binary("\"n\"", "+", number(below));
      case 4 -> binary("\"\"", "+", read(Field.Type.BOXED_FLAG));
      default -> "(%s ? %s : %s)".formatted(flag(below), text(below), text(below));
    };
  }

  String receiver() {
    return dice.pick("this", "this", "peer()");
  }

  String constant() {
    return "Constant" + dice.below(RandomProgram.CONSTANTS) + ".VALUE";
  }

  private String read(Field.Type type) {
    List<Field> fitting = fields.stream().filter(field -> field.type() == type).toList();
    return receiver() + "." + dice.pick(fitting).name();
  }

  private static String binary(String left, String operator, String right) {
    return "(" + left + " " + operator + " " + right + ")";
  }
}
