package suite;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

public abstract class Elsewhere {
  @Test
  void hiddenInItsPackage() {
    Assertions.fail("inherited");
  }
}
