package io.vertebra.maven.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The shapes that jars come in. tooling/library-tests runs real ones in a browser. */
public class LibrariesTest {
  @ClassRule public static final TemporaryFolder CACHE = new TemporaryFolder();
  private static BrowserCompiler compiler;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final List<Path> jars = new ArrayList<>();
  private final Map<Path, Path> published = new HashMap<>();
  private final List<Path> asked = new ArrayList<>();
  private final Map<String, String> defines = new HashMap<>();

  @BeforeClass
  public static void start() {
    compiler = new BrowserCompiler(CACHE.getRoot().toPath());
  }

  private Path zip(String name, String... pathsAndTexts) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.put(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(UTF_8));
    }
    return Files.write(folder.newFile(name).toPath(), FileTrees.zip(files));
  }

  private void jar(String name, String... pathsAndTexts) throws IOException {
    jars.add(zip(name, pathsAndTexts));
  }

  /** A class of the package lib that leaves a mark in the bundle. */
  private static String type(String name, String mark, String members) {
    return "package lib; public class %s { String mark = \"<%s>\"; %s }"
        .formatted(name, mark, members);
  }

  private String compile(BrowserCompiler with, String body) {
    Path root = folder.getRoot().toPath().resolve("src");
    String main =
        "package app; class Main { public static void main(String[] args) { %s } }".formatted(body);
    FileTrees.write(root, Map.of("app/Main.java", main.getBytes(UTF_8)));
    Project project = new Project(List.of(root), jars, defines, this::sourcesOf);
    return with.bundle(project, "app.Main", Mode.PLAIN).code();
  }

  private Optional<Path> sourcesOf(Path jar) {
    asked.add(jar);
    return Optional.ofNullable(published.get(jar));
  }

  private List<String> marks(String body) {
    return Pattern.compile("'<([\\w-]+)>'")
        .matcher(compile(compiler, body))
        .results()
        .map(found -> found.group(1))
        .filter(mark -> !mark.equals("native"))
        .sorted()
        .toList();
  }

  private String failure(String body) {
    return assertThrows(BuildException.class, () -> marks(body)).getMessage();
  }

  @Test
  public void jarsMayShareAPackageAndDependOnEachOther() throws IOException {
    jar("one.jar", "lib/A.java", type("A", "a", "Object b = new B();"));
    jar("two.jar", "lib/B.java", type("B", "b", "Object a() { return new A(); }"));

    assertEquals(List.of("a", "b"), marks("new lib.A();"));
  }

  @Test
  public void aTypeIsFoundInAFileOfAnotherName() throws IOException {
    jar(
        "lib.jar",
        "lib/A.java",
        type("A", "a", "Object helper = new Helper();"),
        "lib/B.java",
        "package lib; class B {} class Helper { String mark = \"<helper>\"; }");

    assertEquals(List.of("a", "helper"), marks("new lib.A();"));
  }

  @Test
  public void superSourceReplacesAClassOfItsOwnJarOrOfAnother() throws IOException {
    String forTheJvm = "java.io.File file;";
    jar("jvm.jar", "lib/A.java", type("A", "jvm", forTheJvm));
    jar(
        "browser.jar",
        "lib/Lib.gwt.xml",
        "<module><!-- <super-source/> --><super-source path='emul'/></module>",
        "lib/emul/lib/A.java",
        type("A", "declared", ""),
        "lib/B.java",
        type("B", "jvm", forTheJvm),
        "lib/super/lib/B.java",
        type("B", "super", ""),
        "lib/super/lib/C.java",
        type("C", "gwt", ""),
        "lib/super-j2cl/lib/C.java",
        type("C", "j2cl", ""));

    assertEquals(
        List.of("declared", "j2cl", "super"), marks("new lib.A(); new lib.B(); new lib.C();"));
  }

  @Test
  public void superSourceAddsToTheJreButDoesNotReplaceIt() throws IOException {
    jar(
        "emulation.jar",
        "jre/super/java/time/Year.java",
        "package java.time; public class Year { String mark = \"<year>\"; }",
        "jre/super/java/util/ArrayList.java",
        "package java.util; public class ArrayList {}");

    assertEquals(List.of("year"), marks("new java.util.ArrayList<>().add(new java.time.Year());"));
  }

  @Test
  public void whatIsNotReachedAndAnnotationsThatAreMissingDoNoHarm() throws IOException {
    jar(
        "lib.jar",
        "lib/A.java",
        "package lib; import absent.*; import absent.Tag; @Tag(Server.class) public class A {}",
        "lib/Server.java",
        type("Server", "server", "java.net.Socket socket;"));

    assertEquals(List.of(), marks("new lib.A();"));
  }

  @Test
  public void aClassThatOnlyANativeScriptRequiresIsReached() throws IOException {
    jar(
        "lib.jar",
        "lib/A.java",
        type("A", "a", ""),
        "lib/A.native.js",
        "const Other = goog.require('lib.B');",
        "lib/B.java",
        type("B", "b", ""));

    assertEquals(List.of("a", "b"), marks("new lib.A();"));
  }

  @Test
  public void sourcesAreFetchedOnlyForAJarWhoseCodeIsUsed() throws IOException {
    jar("lib.jar", "lib/A.class", "");
    jar("annotations.jar", "tags/Tag.class", "");
    published.put(jars.get(0), zip("lib-sources.jar", "lib/A.java", type("A", "fetched", "")));

    assertEquals(List.of("fetched"), marks("@tags.Tag Object a = new lib.A();"));
    assertEquals(jars.subList(0, 1), asked);
  }

  @Test
  public void onlyTheImplementationThatAPropertyChoosesIsCompiled() throws IOException {
    String factory =
        """
        public static Object create() {
          if (System.getProperty("tongue").startsWith("fr_") || "fr".equals(System.getProperty("tongue"))) {
            return new French();
          }
          if (System.getProperty("tongue").equals("de")) { return new German(); }
          if (System.getProperty("tongue").equals("eo") || Math.random() > 1) { return new Other(); }
          return null;
        }
        """;
    jar(
        "lib.jar",
        "lib/Words.java",
        type("Words", "words", factory),
        "lib/tongue.js",
        "goog.provide('lib.tongue'); var tongue = goog.define('tongue', 'de');",
        "lib/French.java",
        type("French", "fr", ""),
        "lib/German.java",
        type("German", "de", ""),
        "lib/Other.java",
        type("Other", "other", ""));

    assertEquals(List.of("de", "other", "words"), marks("lib.Words.create();"));
    defines.put("tongue", "fr_CA");
    assertEquals(List.of("fr", "other", "words"), marks("lib.Words.create();"));
  }

  @Test
  public void aJarCompiledInStepsEqualsOneCompiledAtOnce() throws IOException {
    jar(
        "lib.jar",
        "lib/A.java",
        type("A", "a", ""),
        "lib/B.java",
        type("B", "b", "A a = new A();"));
    marks("new lib.A();");

    BrowserCompiler fresh = new BrowserCompiler(folder.newFolder().toPath());
    assertEquals(compile(fresh, "new lib.B();"), compile(compiler, "new lib.B();"));
  }

  @Test
  public void aJarIsCompiledAgainWhenOneThatItLeadsToChanges() throws IOException {
    jar("near.jar", "lib/A.java", type("A", "a", "String size = \"\" + Middle.far().size();"));
    jar("middle.jar", "lib/Middle.java", type("Middle", "m", "static Far far() { return null; }"));
    jar("far-1.jar", "lib/Far.java", type("Far", "f", "int size() { return 1; }"));
    assertTrue(compile(compiler, "new lib.A();").contains("m_size__int_$pp_lib"));

    jars.remove(2);
    jar("far-2.jar", "lib/Far.java", type("Far", "f", "double size() { return 1; }"));

    assertFalse(compile(compiler, "new lib.A();").contains("m_size__int_$pp_lib"));
  }

  @Test
  public void aLibraryForTheJvmIsNamedWithTheWayToItAndTheCure() throws IOException {
    jar("front.jar", "lib/A.java", type("A", "a", "Object b = new B();"));
    jar("files-1.0.jar", "lib/B.java", type("B", "b", "Object f = new java.io.File(\"\");"));

    assertEquals(
        """
        Cannot compile files-1.0.jar for the browser:
        lib/B.java:1: error: java.io.File cannot be resolved to a type
            package lib; public class B { String mark = "<b>"; Object f = new java.io.File(""); }
        Reached by app.Main > lib.A > lib.B
        It uses a part of the JRE that the browser lacks. Depend on its edition for GWT or J2CL if \
        it has one, as guava-gwt is for Guava, or on a library that emulates that part; or mark \
        your code that uses it with an annotation named GwtIncompatible.""",
        failure("new lib.A();"));
  }

  @Test
  public void eachKindOfUnusableLibraryGetsItsOwnCause() throws IOException {
    jar("jsni.jar", "lib/Jsni.java", type("Jsni", "", "native void run() /*-{ go(); }-*/;"));
    jar("new.jar", "lib/New.java", type("New", "", "void run() { go() with { 2 }; }"));
    jar("needy.jar", "lib/Needy.java", type("Needy", "", "optional.Extra extra;"));
    jar("threads.jar", "lib/Slow.java", type("Slow", "", "Thread worker;"));

    assertCause("new lib.Jsni();", "jsni.jar", "It is written for GWT alone");
    assertCause("new lib.New();", "new.jar", "It seems to be written in a Java that is newer");
    assertCause("new lib.Needy();", "needy.jar", "It needs something that none of your dep");
    assertCause("new lib.Slow();", "threads.jar", "It uses a part of the JRE");
  }

  private void assertCause(String body, String jar, String cause) {
    String message = failure(body);
    assertTrue(message, message.startsWith("Cannot compile " + jar + " for the browser:\n"));
    assertTrue(message, message.contains("\n" + cause));
  }

  @Test
  public void aTypeWithNoSourceIsNamedWithItsJar() throws IOException {
    jar("closed.jar", "lib/Closed.class", "");
    jar("mixed.jar", "lib/Disk.java", "package lib; @GwtIncompatible public class Disk {}");
    jar("user.jar", "lib/User.java", type("User", "", "Closed closed;"));

    assertEquals(
        "app.Main uses lib.Closed, which has no source for the browser: closed.jar has only its"
            + " class file, and no sources for it could be fetched. Depend on a jar that holds its"
            + " Java sources, or mark your code that uses it with an annotation named GwtIncompatible.",
        failure("new lib.Closed();"));
    assertTrue(failure("new lib.Disk();").contains(": mixed.jar marks it as GwtIncompatible."));
    assertCause("new lib.User();", "user.jar", "lib.User uses lib.Closed, which has no source");
  }
}
