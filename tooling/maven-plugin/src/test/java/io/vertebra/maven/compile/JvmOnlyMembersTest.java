package io.vertebra.maven.compile;

import static org.junit.Assert.assertEquals;

import java.util.regex.Pattern;
import org.junit.Test;

public class JvmOnlyMembersTest {
  /** In the sample, # is the annotation, and what must go is between « and ». */
  private static void assertBlanks(String sample) {
    String marked = sample.replace("#", "@GwtIncompatible");
    String expected =
        Pattern.compile("«([^»]*)»")
            .matcher(marked)
            .replaceAll(gone -> gone.group(1).replaceAll("\\S", " "));

    assertEquals(expected, JvmOnlyMembers.blankedIn(marked.replaceAll("[«»]", "")));
  }

  @Test
  public void aMemberGoesWithItsModifiersAndOtherAnnotations() {
    assertBlanks("class A { int a; «@Tags({1, 2}) public #(\"why\")\nvoid b() { {} }» int c; }");
    assertBlanks("class A { «@x.GwtIncompatible int[] a = {1}, b = new int[] {2};» int c; }");
    assertBlanks("class A { «# A() throws E, F {}» «# A(int a) {}» «# <T> T b(T t);» }");
    assertBlanks("class A { Object a = f(new B() { «# void b() {}» }); }");
    assertBlanks("@interface A { «# int[] a() default {1};» int b(); }");
  }

  @Test
  public void soDoTypesOfEveryKind() {
    assertBlanks("package a; «# sealed interface A permits B, C {}» class D {}");
    assertBlanks("record A(int a) { «# record B(int b) {}» «# A {}» }");
  }

  @Test
  public void anEnumKeepsItsOtherConstantsAndItsSemicolon() {
    assertBlanks("enum A { «# B,» C, «# D(1, 2) { void d() {} },» E, «# F»; int a; }");
  }

  @Test
  public void aParameterAPackageAndMereWordsStay() {
    assertBlanks("# package a; class A { void a(# int b, # int c) {} String d = \"#\"; /* # */ }");
    assertBlanks("@interface GwtIncompatible {} @NotGwtIncompatible class A {}");
  }
}
