package io.vertebra.maven.compile.lowering;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;

/** Which files are lowered. LanguageIT, in integration-tests, runs what they become. */
public class LoweringTest {
  private static Set<String> lowered(String members) {
    Lowering.Result result =
        Lowering.of(Map.of("A.java", "class A { " + members + " }"), List.of());
    assertEquals(members, List.of(), result.errors());
    return result.files().keySet();
  }

  @Test
  public void eachNewerConstructIsNoticedOnItsOwn() {
    for (String members :
        List.of(
            "record B(int n) {}",
            "private record B<T>() {}",
            "void run() { record B() {} }",
            "void run() { enum B {} }",
            "void run() { interface B {} }",
            "sealed interface B {} non-sealed class C implements B {}",
            "int n = switch (1) { default: yield 2; };",
            "void run() { switch (1) { case 1 -> run(); } }",
            "void run() { switch (1) { case 1, 2: } }",
            "boolean is(Object any) { return any instanceof A a; }",
            "boolean is(Iterable<A> all) { return all instanceof java.util.List<A>; }",
            "class B { static void run() {} }",
            "class B { static final int N = Math.abs(1); }",
            "class B { enum C {} }",
            "Object any = new Object() { static int n; };")) {
      assertEquals(members, Set.of("A.java"), lowered(members));
    }
  }

  @Test
  public void caseNullIsLoweredOrRefusedThoughItParsesAsJava11() {
    String java = "class A { void run(String s) { switch (s) { case null: default: } } }";

    Lowering.Result result = Lowering.of(Map.of("A.java", java), List.of());

    boolean isRead = Runtime.version().feature() >= 21;
    assertEquals(isRead, result.files().containsKey("A.java"));
    assertEquals(!isRead, result.errors().toString().contains("This pattern is Java 21"));
  }

  @Test
  public void java11IsLeftAlone() {
    for (String members :
        List.of(
            "int record, sealed, permits, yield; void record(int record) { record(record); }",
            "void yield(int n) { yield(n); }",
            "enum B { C { void run() {} }; static int n; }",
            "class B { static final long N = 1 << 3; static final String S = \"f(\" + N; }",
            "interface B { class C { static int n; } }",
            "void run() { class B {} switch (1) { case 1: default: } }",
            "boolean is(Object any) { return any instanceof java.util.List<?>; }")) {
      assertEquals(members, Set.of(), lowered(members));
    }
  }
}
