package suite;

import static elemental2.dom.DomGlobal.setTimeout;
import static org.junit.Assert.assertEquals;

import elemental2.promise.Promise;
import org.junit.Test;

public class FailingTest {
  private void check(int actual) {
    assertEquals(1, actual);
  }

  @Test
  public void assertion() {
    check(2);
  }

  @Test
  public Promise<Void> rejection() {
    return Promise.reject(new AssertionError("later"));
  }

  @Test(expected = IllegalStateException.class)
  public void wrongException() {
    throw new IllegalArgumentException("other");
  }

  @Test(expected = IllegalStateException.class)
  public void noException() {}

  @Test(timeout = 50)
  public Promise<Void> neverEnds() {
    return new Promise<>((resolve, reject) -> {});
  }

  @Test
  public Promise<Void> uncaughtError() {
    setTimeout(
        unused -> {
          throw new IllegalStateException("in a timer");
        },
        0);
    return new Promise<>((resolve, reject) -> {});
  }

  @Test
  public void unhandledRejection() {
    Promise.reject("ignored");
  }

  @Test
  public void inlineCode() {
    elemental2.core.Global.eval("1");
  }
}
