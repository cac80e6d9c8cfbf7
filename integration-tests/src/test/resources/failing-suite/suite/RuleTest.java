package suite;

public class RuleTest {
  @org.junit.Rule public final Object rule = null;

  @org.junit.Test
  public void needsItsRule() {}
}
