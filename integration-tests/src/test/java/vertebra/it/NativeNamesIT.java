package vertebra.it;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** JavaScript and an optimised bundle agree on every name that JsInterop declares. */
public class NativeNamesIT {
  @ClassRule public static final Browser BROWSER = new Browser();

  private static final Path CASES = Path.of("src", "test", "resources", "native-names");

  private static String bundle;
  private static Map<String, List<String>> printed;

  @BeforeClass
  public static void runTheCases() throws IOException {
    Map<String, byte[]> app = FileTrees.read(CASES.resolve("src"), path -> true);
    bundle =
        new Programs("native-names", Map.of(), app, Programs.mainsIn(app))
            .bundle(Mode.OPTIMIZED, true);
    printed = Programs.runIn(BROWSER, Files.readString(CASES.resolve("page.js")), bundle);
  }

  @Test
  public void theFieldsOfANativeTypeKeepAnyName() {
    assertEquals(List.of("abcdef", "hi", "on a known type"), printed.get("names.NativeFields"));
  }

  @Test
  public void aScriptWithoutExternsIsReachedByItsOwnNames() {
    assertEquals(
        List.of("bar 12 prefix", "true oil lowlow", "18 layer sea ne"),
        printed.get("names.NativeTypes"));
  }

  @Test
  public void methodsThatOnlyJavaScriptCallsAreKept() {
    assertEquals(
        List.of("launching updated", "cloned", "greeted waved", "anonymous calm"),
        printed.get("names.Callbacks"));
  }

  @Test
  public void javaScriptReadsAndWritesThePublicFieldsOfAJsType() {
    assertEquals(
        List.of(
            "{\"tonnage\":0,\"afloat\":false,\"name\":\"Tern\",\"color\":\"red\",\"call_sign\":\"T1\"}",
            "40 ahoy 40",
            "ignored hidden"),
        printed.get("names.SharedObjects"));
  }

  @Test
  public void aNativeScriptMayUseAnApiThatClosureDoesNotKnow() {
    assertEquals(List.of("brand new"), printed.get("names.NativeScript"));
  }

  @Test
  public void membersThatJavaScriptCannotSeeAreNotKept() {
    assertFalse(bundle.contains("keptToJava"));
    assertFalse(bundle.contains("notPublic"));
  }
}
