package vertebra.model;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import vertebra.internal.Platform;
import vertebra.model.internal.Ids;

/**
 * A validation rule for one value. Immutable, so models and threads can share one.
 *
 * <pre>{@code
 * public final Attribute<String> name = string("name").required().check(length(2, 40));
 * public final Attribute<Integer> crew = integer("crew").check(range(1, 12).withMessage("Too many."));
 * }</pre>
 *
 * <p>Its text comes from {@link ValidationMessages}, unless it has a {@link #withMessage} of its
 * own.
 *
 * @param <T> the type of the value
 */
public final class Constraint<T> {
  private static final int LONGEST_EMAIL = 254;
  private static final String EMAIL = "[^\\x00-\\x20@]+@[^\\x00-\\x20@.,]+(\\.[^\\x00-\\x20@.,]+)+";

  final AttributeRule rule = AttributeRule.keeping(this);

  /** Gives the error for a value that is not null, or null if the value passes. */
  private final BiFunction<Attribute<?>, T, String> error;

  private Constraint(BiFunction<Attribute<?>, T, String> error) {
    this.error = error;
  }

  /** Text of {@code min} to {@code max} characters, counted as Unicode code points. */
  public static Constraint<String> length(int min, int max) {
    requireOrdered(min <= max, min, max);
    return new Constraint<>(
        (attribute, text) -> {
          int length = text.codePointCount(0, text.length());
          if (length < min) {
            return ValidationMessages.current().tooShort(attribute, min);
          }
          return length > max ? ValidationMessages.current().tooLong(attribute, max) : null;
        });
  }

  /** A number, date or the like from {@code min} to {@code max}, both allowed. Null is no bound. */
  public static <T extends Comparable<? super T>> Constraint<T> range(T min, T max) {
    requireOrdered(min == null || max == null || min.compareTo(max) <= 0, min, max);
    return new Constraint<>(
        (attribute, value) -> {
          if (min != null && value.compareTo(min) < 0) {
            return ValidationMessages.current().tooLow(attribute, textOf(attribute, min));
          }
          return max != null && value.compareTo(max) > 0
              ? ValidationMessages.current().tooHigh(attribute, textOf(attribute, max))
              : null;
        });
  }

  /** Text that matches {@code regex} as a whole. Keep to what Java and JavaScript both accept. */
  public static Constraint<String> pattern(String regex) {
    return new Constraint<>(
        (attribute, text) ->
            matches(regex, text) ? null : ValidationMessages.current().wrongFormat(attribute));
  }

  /** One email address with a dotted domain, in any script. Spaces around it do not count. */
  public static Constraint<String> email() {
    return new Constraint<>(
        (attribute, text) ->
            text.trim().length() <= LONGEST_EMAIL && matches(EMAIL, text.trim())
                ? null
                : ValidationMessages.current().notEmail(attribute));
  }

  /** This rule with a message of your own. */
  public Constraint<T> withMessage(String message) {
    return new Constraint<>(
        (attribute, value) ->
            errorFor(attribute, value) == null
                ? null
                : ValidationMessages.current().custom(attribute, message));
  }

  static <T> Constraint<T> of(Predicate<? super T> valid, String message) {
    return new Constraint<>(
        (attribute, value) ->
            valid.test(value) ? null : ValidationMessages.current().custom(attribute, message));
  }

  String errorFor(Attribute<?> attribute, T value) {
    return error.apply(attribute, value);
  }

  private static boolean matches(String regex, String text) {
    return Platform.get().match(regex, text) != null;
  }

  // A double prints differently on a JVM and in a browser; its JSON does not.
  @SuppressWarnings("unchecked") // A bound has the type of the values that it is compared with.
  private static <T> String textOf(Attribute<?> attribute, T bound) {
    return Ids.text(((Attribute<T>) attribute).codec.encode(bound));
  }

  private static void requireOrdered(boolean ordered, Object min, Object max) {
    if (!ordered) {
      throw new IllegalArgumentException(
          "No value lies between " + min + " and " + max + ". Give the lower bound first.");
    }
  }
}
