package libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

/** JUnit on the JVM and the harness in the browser must pass the same values. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class JupiterParametersTest {
  private static final List<String> CASES = new ArrayList<>();

  enum Size {
    SMALL,
    MEDIUM,
    LARGE
  }

  @ParameterizedTest
  @CsvSource({"a, 1, SMALL, true, x", "' b, ''c''', 0x10, LARGE, false, y", "'', , , TRUE, z"})
  void csv(String text, @Nullable Integer number, @Nullable Size size, boolean flag, char letter) {
    CASES.add("<" + text + "> " + number + " " + size + " " + flag + " " + letter);
  }

  @ParameterizedTest
  @CsvSource(value = "1,5 | none | 2.5", delimiter = '|', nullValues = "none")
  void delimited(String text, @Nullable String absent, double real) {
    CASES.add(text + " " + absent + " " + real);
  }

  @ParameterizedTest
  @EnumSource(names = "MEDIUM", mode = EnumSource.Mode.EXCLUDE)
  void enums(Size size) {
    CASES.add(size.name());
  }

  static Stream<Arguments> factory() {
    return Stream.of(arguments(List.of("a"), 1), arguments(List.of(), 2));
  }

  @ParameterizedTest
  @MethodSource
  void factory(List<String> words, long number) {
    CASES.add(words + " " + number);
  }

  @SuppressWarnings("UnusedMethod") // JUnit calls it.
  private static IntStream range() {
    return IntStream.range(3, 5);
  }

  @ParameterizedTest
  @MethodSource("range")
  void namedFactory(int number) {
    CASES.add("" + number);
  }

  @ParameterizedTest
  @NullAndEmptySource
  @ValueSource(strings = "\"é\"\n")
  void text(@Nullable String text) {
    CASES.add("<" + text + ">");
  }

  @ParameterizedTest
  @ValueSource(longs = 9_007_199_254_740_993L)
  void wide(long number) {
    CASES.add("" + number);
  }

  @AfterAll
  static void everyCaseWasRun() {
    assertEquals(
        List.of(
            "<a> 1 SMALL true x",
            "< b, 'c'> 16 LARGE false y",
            "<> null null true z",
            "1,5 null 2.5",
            "SMALL",
            "LARGE",
            "[a] 1",
            "[] 2",
            "3",
            "4",
            "<null>",
            "<>",
            "<\"é\"\n>",
            "9007199254740993"),
        CASES);
  }
}
