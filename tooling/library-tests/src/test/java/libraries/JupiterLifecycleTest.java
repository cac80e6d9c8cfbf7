package libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** JUnit on the JVM and the harness in the browser must make the same calls, in the same order. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class JupiterLifecycleTest {
  private static final List<String> CALLS = new ArrayList<>();

  private int uses;

  @Retention(RetentionPolicy.RUNTIME)
  @Test
  @interface Composed {}

  interface Contract {
    @Test
    @Order(1)
    default void inherited() {
      CALLS.add("inherited");
    }

    @Test
    default void overridden() {
      fail();
    }
  }

  @BeforeAll
  static void start() {
    CALLS.add("start");
  }

  @BeforeEach
  void before() {
    CALLS.add("(");
  }

  @AfterEach
  void after() {
    CALLS.add(")");
  }

  @RepeatedTest(2)
  @Order(2)
  void repeated() {
    CALLS.add("repeated" + ++uses);
  }

  @Composed
  @Order(1)
  @DisplayName("an annotation of the project's own")
  void composed() {
    CALLS.add("composed");
  }

  @Test
  @Disabled("It must not run.")
  void disabled() {
    fail();
  }

  @Nested
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  class Inner implements Contract {
    @BeforeAll
    void startInner() {
      CALLS.add("inner" + ++uses);
    }

    @BeforeEach
    void before() {
      CALLS.add("[");
    }

    @AfterEach
    void after() {
      CALLS.add("]");
    }

    @Override
    public void overridden() {
      fail();
    }

    @Test
    @Order(2)
    void shared() {
      CALLS.add("shared" + ++uses);
    }
  }

  @AfterAll
  static void everyCallWasMade() {
    assertEquals(
        "start ( composed ) ( repeated1 ) ( repeated1 ) inner1 ( [ inherited ] ) ( [ shared2 ] )",
        String.join(" ", CALLS));
  }
}
