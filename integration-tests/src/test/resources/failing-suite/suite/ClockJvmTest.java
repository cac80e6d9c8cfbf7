package suite;

public class ClockJvmTest {
  @org.junit.Test
  public void cannotCompileForTheBrowser() {
    java.time.ZonedDateTime.now();
  }
}
