package io.vertebra.maven.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class PackagesTest {
  private static final String PAGE = "<script src=\"main.js\" type=\"module\"></script>";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final List<Path> jars = new ArrayList<>();

  private static Map<String, byte[]> files(String... pathsAndTexts) {
    Map<String, byte[]> files = new TreeMap<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.put(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(UTF_8));
    }
    return files;
  }

  private void install(String... pathsAndTexts) {
    FileTrees.write(folder.getRoot().toPath(), files(pathsAndTexts));
  }

  private void addJar(String... pathsAndTexts) throws IOException {
    jars.add(Files.write(folder.newFile().toPath(), FileTrees.zip(files(pathsAndTexts))));
  }

  private Map<String, byte[]> added(boolean pack, String... shell) {
    return Libraries.filesFor(files(shell), new Packages(folder.getRoot().toPath(), jars), pack);
  }

  /** What is added for a main.js with this code, with each hash as an H. */
  private Map<String, String> linked(String code, boolean pack) {
    Map<String, String> texts = new TreeMap<>();
    added(pack, "index.html", PAGE, "main.js", code)
        .forEach(
            (path, content) ->
                texts.put(
                    path.replaceAll("[0-9a-f]{10}", "H"),
                    FileTrees.text(content).replaceAll("[0-9a-f]{10}", "H")));
    return texts;
  }

  private String refusal(String code) {
    return assertThrows(BuildException.class, () -> linked(code, false)).getMessage();
  }

  @Test
  public void onlyRealImportsAreFound() {
    ModuleText text =
        new ModuleText(
            """
            /* import 'comment' */ // import 'line'
            import a from 'a';import"b";export*from"c"
            const quote = /['`/]/g, half = a / 2, s = "import 'string'", other = a++ / 2;
            const t = `import 'template' ${{ x: `${'}'}` }.x} from 'rest'`;
            Array.from('method'); a.import('method');
            import('d'); import('e' + name);
            """);

    assertEquals(List.of("a", "b", "c", "d"), text.specifiers());
    assertTrue(text.asksAtRunTime());
  }

  @Test
  public void importsFollowPackageJsonAndBringOnlyWhatTheyReach() {
    install(
        "@ui/kit/package.json",
        """
        \uFEFF{"exports": {".": {"node": "./node.js", "browser": {"default": "./web.js"}},
                     "./parts/*": "./dist/*.js"}}""",
        "@ui/kit/web.js",
        "import 'old'",
        "@ui/kit/dist/knob.js",
        "import '../web'",
        "@ui/kit/dist/unused.js",
        "",
        "@ui/kit/node_modules/old/package.json",
        "{\"main\": \"common.js\", \"module\": \"one.mjs\"}",
        "@ui/kit/node_modules/old/one.mjs",
        "import '@ui/kit'",
        "old/index.js",
        "");

    assertEquals(
        Map.of(
            "main.js", "import \"./main.H.js\";\n",
            "main.H.js", "import './lib/@ui/kit/dist/knob.H.js'; import './lib/old/index.H.js'",
            "lib/@ui/kit/dist/knob.H.js", "import '../../../../lib/@ui/kit/web.H.js'",
            "lib/@ui/kit/web.H.js", "import '../../../lib/@ui/kit/node_modules/old/one.mjs.H.js'",
            "lib/@ui/kit/node_modules/old/one.mjs.H.js",
                "import '../../../../../lib/@ui/kit/web.H.js'",
            "lib/old/index.H.js", ""),
        linked("import '@ui/kit/parts/knob'; import 'old'", false));
  }

  @Test
  public void aChangeInAPackageChangesTheNames() {
    String[] shell = {"index.html", PAGE, "main.js", "import 'kit'"};
    install("kit/index.js", "one()");
    byte[] before = added(false, shell).get("main.js");
    install("kit/index.js", "two()");

    assertNotEquals(FileTrees.text(before), FileTrees.text(added(false, shell).get("main.js")));
  }

  @Test
  public void modulesArePackedInOneFileUnlessTheyCannotBe() {
    install(
        "kit/index.js", "export const word = 'packed';",
        "kit/private.js", "export class A { #x = 1; }",
        "kit/lazy.js", "export const load = () => import('./index.js');");

    assertEquals(
        List.of("main.js"),
        List.copyOf(linked("import {word} from 'kit'; alert(word)", true).keySet()));
    assertTrue(linked("import 'kit/private.js'", true).containsKey("lib/kit/private.H.js"));
    assertTrue(linked("import 'kit/lazy.js'", true).containsKey("lib/kit/index.H.js"));
    assertFalse(linked("import 'kit'; import '/host.js'", true).get("main.js").contains("packed"));
  }

  @Test
  public void pagesAndStyleSheetsBringFilesOfEitherKindOfJar() throws IOException {
    String kit = "META-INF/resources/webjars/ui__kit/1.0/";
    addJar(
        kit + "package.json", "{\"name\": \"@ui/kit\"}",
        kit + "css/kit.css", "b { src: url(../font.woff2?v=1) }",
        kit + "font.woff2", "",
        kit + "unused.css", "");
    addJar("META-INF/resources/_static/plain/2.0/plain.js", "");

    assertEquals(
        List.of("lib/@ui/kit/css/kit.css", "lib/@ui/kit/font.woff2", "lib/plain/plain.js"),
        List.copyOf(
            added(
                    true,
                    "index.html",
                    "<link href=lib/@ui/kit/css/kit.css><script src='lib/plain/plain.js'></script>"
                        + "<img src=lib/host/logo.png>")
                .keySet()));
  }

  @Test
  public void aShellThatUsesNoPackageOrHasAnImportMapIsLeftAlone() {
    assertEquals(
        Map.of(), added(true, "index.html", PAGE, "main.js", "import './a.js'", "a.js", ""));
    assertEquals(
        Map.of(),
        added(
            true,
            "index.html",
            "<script type=importmap></script>" + PAGE,
            "main.js",
            "import 'a'"));
  }

  @Test
  public void whatIsMissingIsNamedWithItsCure() {
    install("kit/index.js", "", "kit/kit.css", "");

    assertEquals(
        "main.js imports \"lit/html.js\", but there is no package lit. Add its WebJar to the dependencies, or install it in "
            + folder.getRoot()
            + ".",
        refusal("import 'lit/html.js'"));
    assertEquals(
        "main.js imports \"kit/knob.js\", but the package has no such file. Check the path against its version.",
        refusal("import 'kit/knob.js'"));
    assertEquals(
        "main.js imports \"kit/kit.css\", which is no JavaScript module. Refer to a style sheet from the page, as lib/kit/kit.css.",
        refusal("import 'kit/kit.css'"));
  }
}
