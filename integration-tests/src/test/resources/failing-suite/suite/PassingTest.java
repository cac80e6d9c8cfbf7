package suite;

import static elemental2.dom.DomGlobal.window;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import elemental2.promise.Promise;
import jsinterop.base.Js;
import org.junit.After;
import org.junit.Assume;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.Ignore;
import org.junit.Test;

public class PassingTest extends ContractTest {
  private static int classSetUps;
  private boolean ready;

  @BeforeClass
  public static void beforeClass() {
    classSetUps++;
  }

  @Before
  public Promise<Boolean> before() {
    System.out.println("before");
    return new Promise<>(
        (resolve, reject) ->
            elemental2.dom.DomGlobal.setTimeout(unused -> resolve.onInvoke(ready = true), 1));
  }

  @After
  public void after() {
    System.out.println("after");
  }

  @Test
  public void hooksHaveFinished() {
    assertTrue(ready);
    assertEquals(1, classSetUps);
  }

  @Test
  public void garbageCanBeCollected() {
    assertTrue(Js.global().has("gc"));
  }

  @Test(expected = RuntimeException.class)
  public void aSubclassIsExpectedToo() {
    throw new IllegalStateException();
  }

  @Test
  public Promise<Void> aClaimedErrorDoesNotFail() {
    return new Promise<>(
        (resolve, reject) -> {
          window.addEventListener(
              "unhandledrejection",
              event -> {
                if ("claimed".equals(Js.asPropertyMap(event).get("reason"))) {
                  event.preventDefault();
                  resolve.onInvoke((Void) null);
                }
              });
          Promise.reject("claimed");
        });
  }

  @Test
  @Ignore
  public void ignored() {
    fail();
  }

  @Test
  public void assumed() {
    Assume.assumeTrue(false);
    fail();
  }
}
