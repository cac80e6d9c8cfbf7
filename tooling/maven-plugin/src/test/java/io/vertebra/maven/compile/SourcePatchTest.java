package io.vertebra.maven.compile;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class SourcePatchTest {
  private static String patched(String patch, String original) {
    return SourcePatch.apply("package a; " + patch, "package a; " + original)
        .replaceAll("\\s+", " ");
  }

  @Test
  public void aMethodReplacesOnlyTheOverloadWithItsParameterTypes() {
    assertEquals(
        "package a; class A { void f(List<?> b) { now(); } void f(int a) {} }",
        patched(
            "class A { void f(List<?> b) { now(); } }",
            "class A { @Old void f(List<A> a) {} void f(int a) {} }"));
  }

  @Test
  public void importsAndOtherMembersAreAddedEvenToANestedClass() {
    assertEquals(
        "package a; import b.B; public class A { static class In { int x; B y; } void g() {} }",
        patched(
            "import b.B; class A { class In { B y; } void g() {} }",
            "public class A { static class In { int x; } }"));
  }
}
