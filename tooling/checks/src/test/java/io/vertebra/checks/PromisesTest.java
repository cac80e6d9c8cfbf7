package io.vertebra.checks;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.Test;

public class PromisesTest {
  public static class Original {
    public List<String> names(int most) {
      return List.of();
    }
  }

  public static class Grown extends Original {
    public void added() {}
  }

  public static class Retyped {
    public List<Integer> names(int most) {
      return List.of();
    }
  }

  public static final class Closed extends Original {}

  public static class Fixed extends Original {
    @Override
    public final List<String> names(int most) {
      return List.of("fixed");
    }
  }

  public abstract static class Demanding extends Original {
    protected abstract void added();
  }

  private static Set<String> facts(Class<?> type) {
    return Promises.of(type).stream()
        .map(line -> line.split(": ", 2)[1])
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<String> lostBy(Class<?> changed) {
    return facts(Original.class).stream().filter(fact -> !facts(changed).contains(fact)).toList();
  }

  @Test
  public void addingAMethodOrMovingOneUpBreaksNothing() {
    assertEquals(List.of(), lostBy(Grown.class));
  }

  @Test
  public void changingATypeArgumentBreaksCallers() {
    assertEquals(List.of("public java.util.List<String> names(int)"), lostBy(Retyped.class));
  }

  @Test
  public void finalBreaksSubclasses() {
    assertEquals(
        List.of("extensible by implementing []", "overridable names(int)"), lostBy(Closed.class));
    assertEquals(List.of("overridable names(int)"), lostBy(Fixed.class));
  }

  @Test
  public void aNewAbstractMethodBreaksSubclasses() {
    assertEquals(List.of("extensible by implementing []", "instantiable"), lostBy(Demanding.class));
  }
}
