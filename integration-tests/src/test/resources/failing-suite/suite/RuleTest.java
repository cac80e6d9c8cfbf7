package suite;

public class RuleTest {
  @org.junit.Rule public final org.junit.rules.TestName name = null;

  @org.junit.Test
  public void needsItsRule() {}
}
