package io.vertebra.maven.compile;

import static org.junit.Assert.assertEquals;

import java.util.regex.Pattern;
import org.junit.Test;

public class IdleDeclarationsTest {
  /** What lies between « and » must be blanked, and nothing else. */
  private static void assertBlanks(String marked) {
    String expected =
        Pattern.compile("(?s)«(.*?)»")
            .matcher(marked)
            .replaceAll(found -> found.group(1).replaceAll("\\S", " "));

    assertEquals(expected, IdleDeclarations.blankedIn(marked.replaceAll("[«»]", "")));
  }

  @Test
  public void anAnnotationGoesWithItsValuesAndItsImports() {
    assertBlanks(
        """
        «import a.Tag;»
        «import static a.Kind.BIG;»
        import a.Kept;
        «@Tag(name = ")", kinds = {(BIG)},
            type = Kept.class)» class A {
          Kept kept;
          java.util.«@b.Nullable» List<«@b.Nullable» String> f(String «@b.Nullable» ... all) {}
        }
        """);
  }

  @Test
  public void whatJ2clReadsStays() {
    assertBlanks(
        """
        import jsinterop.annotations.*;
        import jsinterop.annotations.JsPackage;
        «import other.JsLike;»
        @JsType(namespace = JsPackage.GLOBAL) «@JsLike» class A {
          @Override @jsinterop.annotations.JsMethod public String toString() { return "@Text"; }
        }
        """);
  }

  @Test
  public void anImportThatOnlyACommentOrAMemberNamesGoes() {
    assertBlanks(
        "«import java.time.Instant;» class A { /** {@link Instant} */ int a = B.Instant; }");
  }

  @Test
  public void aDeclarationKeepsItsDefaultValues() {
    assertBlanks(
        "import a.Tag; «@Tag» @interface A { Tag[] tags() default {@Tag}; «@Tag» int size(); }");
  }

  @Test
  public void escapesDoNotShiftWhatIsBlanked() {
    assertBlanks("class A { char a = '\\u00e9';«@B» int b; String c = \"𝄞\";«@B» int d; }");
  }

  @Test
  public void unfinishedCodeIsLeftForTheCompilerToReport() {
    assertBlanks("@Tag(1 class A {}");
    assertBlanks("@Tag class A { String text = \"unfinished;\n}");
  }
}
