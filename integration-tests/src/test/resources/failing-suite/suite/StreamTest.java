package suite;

import static org.junit.Assert.assertTrue;

import org.junit.Test;

public class StreamTest {
  @Test
  public void aLambdaIsBothTestedForItsInterfaceAndCalled() {
    String text = "a" + Math.random();

    assertTrue(text.chars().noneMatch(c -> c < 32));
  }
}
