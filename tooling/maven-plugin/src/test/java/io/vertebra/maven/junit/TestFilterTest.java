package io.vertebra.maven.junit;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

public class TestFilterTest {
  private static List<String> chosen(String filter) {
    TestFilter chooser = new TestFilter(filter);
    return Stream.of("a.b.FooTest#adds", "a.b.FooTest#drops", "a.c.BigFooTest#adds")
        .filter(test -> chooser.accepts(test.split("#")[0]))
        .filter(test -> chooser.accepts(test.split("#")[0], test.split("#")[1]))
        .map(test -> test.substring(4))
        .toList();
  }

  @Test
  public void noFilterChoosesEverything() {
    assertEquals(3, chosen(null).size());
    assertEquals(3, chosen(" ").size());
  }

  @Test
  public void aClassIsNamedSimplyFullyOrAsAFile() {
    for (String filter :
        List.of("FooTest", "a.b.FooTest", "**/b/FooTest.java", "b/*", "Foo*, Nothing")) {
      assertEquals(filter, List.of("FooTest#adds", "FooTest#drops"), chosen(filter));
    }
  }

  @Test
  public void methodsAreChosenByPatterns() {
    assertEquals(List.of("FooTest#adds", "BigFooTest#adds"), chosen("#a*"));
    assertEquals(List.of("FooTest#adds", "FooTest#drops"), chosen("FooTest#adds+dr?ps"));
  }

  @Test
  public void anExclamationMarkLeavesOut() {
    assertEquals(List.of("FooTest#drops"), chosen("!Big*,!FooTest#adds"));
  }
}
