public class BothTest {
  @org.junit.Test
  public void four() {
    org.junit.Assert.fail("four");
  }

  @org.junit.jupiter.api.Test
  void five() {
    org.junit.jupiter.api.Assertions.fail("five");
  }
}
