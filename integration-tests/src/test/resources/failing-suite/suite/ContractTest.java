package suite;

import org.junit.After;
import org.junit.Before;
import org.junit.Test;

public abstract class ContractTest {
  @Before
  public void baseBefore() {
    System.out.println("base before");
  }

  @After
  public void baseAfter() {
    System.out.println("base after");
  }

  @Test
  public void inherited() throws Exception {
    System.out.println("inherited");
  }
}
