package libraries;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.Assumptions.assumingThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

/** Runs against JUnit's own assertions on the JVM, and the plugin's in the browser. */
class JupiterAssertionsTest {
  /** Uses none of the assertions under test. */
  private static void fails(String start, Executable assertion) {
    try {
      assertion.execute();
    } catch (Throwable thrown) {
      if (thrown instanceof AssertionError && thrown.getMessage().startsWith(start)) {
        return;
      }
      throw new AssertionError("Not \"" + start + "\"", thrown);
    }
    throw new AssertionError("No failure, where \"" + start + "\" was due");
  }

  @Test
  void aMessageComesFirst() {
    fails("", () -> fail());
    fails("why", () -> fail(() -> "why"));
    fails("why ==> expected: <true> but was: <false>", () -> assertTrue(false, "why"));
    fails("why ==> expected: <false> but was: <true>", () -> assertFalse(() -> true, () -> "why"));
    assertTrue(true, () -> fail("The message is made only for a failure."));
  }

  @Test
  void numbersAreWidenedButObjectsAreNot() {
    Integer boxed = 1;
    Object wide = 1L;
    assertEquals(1, boxed);
    assertEquals(1, 1L);
    assertEquals('a', 97);
    assertNotEquals(boxed, wide);
    fails("expected: <2> but was: <1>", () -> assertEquals(2, boxed));
    fails("expected: <2> but was: <null>", () -> assertEquals(2, (Integer) null));
    fails("expected: not equal but was: <1>", () -> assertNotEquals(1L, 1));
  }

  @Test
  void realNumbersCompareByTheirBitsOrWithinADelta() {
    assertEquals(Double.NaN, Double.NaN);
    assertEquals(Float.NaN, Float.NaN);
    assertNotEquals(0.0, -0.0);
    assertEquals(0.3, 0.1 + 0.2, 1e-9);
    fails("expected: <1.5> but was: <2.5>", () -> assertEquals(1.5, 2.5, 0.5));
    fails("expected: not equal", () -> assertNotEquals(1.5f, 1.75f, 0.5f));
    fails("positive delta expected", () -> assertEquals(1.5, 1.5, -1));
  }

  @Test
  void identityAndNullAreChecked() {
    List<String> list = new ArrayList<>();
    assertSame(list, list);
    assertNotSame(list, new ArrayList<>());
    fails("expected: ", () -> assertSame(list, new ArrayList<>()));
    fails("expected: not same", () -> assertNotSame(list, list));
    fails("expected: <null> but was: <[]>", () -> assertNull(list));
    fails("expected: not <null>", () -> assertNotNull(null));
  }

  @Test
  void arraysAndIterablesCompareDeeply() {
    assertArrayEquals(new long[][] {{1}, {2}}, new long[][] {{1}, {2}});
    assertArrayEquals(new double[] {1.5}, new double[] {1.75}, 0.5);
    assertIterableEquals(List.of(List.of(1)), Set.of(Set.of(1)));
    fails("", () -> assertArrayEquals(new int[] {1}, new int[] {2}));
    fails("", () -> assertArrayEquals(new double[] {1.5}, new double[] {1.5, 2}, 0.5));
    fails("", () -> assertArrayEquals(new String[0], null));
    fails("", () -> assertIterableEquals(List.of(1, 2), List.of(2, 1)));
  }

  @Test
  void exceptionsAreToldApartByClass() {
    Executable throwing = () -> Integer.parseInt("x");
    assertInstanceOf(NumberFormatException.class, assertThrows(RuntimeException.class, throwing));
    assertEquals(7, assertDoesNotThrow(() -> Integer.parseInt("7")));
    fails("Unexpected exception type", () -> assertThrows(IllegalStateException.class, throwing));
    fails("Unexpected exception type", () -> assertThrowsExactly(RuntimeException.class, throwing));
    fails("Expected ", () -> assertThrows(RuntimeException.class, () -> {}));
    fails("Unexpected exception thrown", () -> assertDoesNotThrow(throwing));
    fails("Unexpected type", () -> assertInstanceOf(String.class, 1));
  }

  @Test
  void assertAllRunsEveryCheck() {
    Executable three = () -> assertAll("both", () -> fail("one"), () -> {}, () -> fail("two"));

    fails("both (2 failures)", three);
    assertEquals(2, assertThrows(MultipleFailuresError.class, three).getFailures().size());
  }

  @Test
  void assumptionsAbort() {
    assumeTrue(true);
    assumingThat(false, () -> fail());
    fails("inside", () -> assumingThat(true, () -> fail("inside")));
    assertThrows(TestAbortedException.class, () -> assumeFalse(() -> true));
  }
}
