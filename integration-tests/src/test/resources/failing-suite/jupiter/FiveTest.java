package jupiter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import elemental2.promise.Promise;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiveTest extends suite.Elsewhere {
  @Test
  void callsFail() {
    fail("on purpose");
  }

  @Test
  void aborts() {
    assumeTrue(false);
  }

  @Test
  @Timeout(value = 50, unit = TimeUnit.MILLISECONDS)
  Promise<Void> neverEnds() {
    return new Promise<>((resolve, reject) -> {});
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void isOne(int number) {
    assertEquals(1, number);
  }

  static Stream<String> noCases() {
    return Stream.of();
  }

  @ParameterizedTest
  @MethodSource
  void noCases(String text) {}

  static class Hooked {
    @AfterEach
    void after() {
      fail("in a hook");
    }

    @Test
    void passes() {}
  }

  @Nested
  class Inner {
    @Test
    void throwsAnException() {
      throw new IllegalStateException("nested");
    }
  }
}
