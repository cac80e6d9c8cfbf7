package io.vertebra.maven.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.google.gson.Gson;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class BrowserCompilerTest {
  @ClassRule public static final TemporaryFolder CACHE = new TemporaryFolder();
  private static BrowserCompiler compiler;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final List<Path> jars = new ArrayList<>();

  @BeforeClass
  public static void start() {
    compiler = new BrowserCompiler(CACHE.getRoot().toPath());
  }

  private void write(String name, String java) {
    byte[] source = ("package app;\n" + java).getBytes(UTF_8);
    FileTrees.write(folder.getRoot().toPath(), Map.of("src/app/" + name + ".java", source));
  }

  private void writeMain(String body) {
    write("Main", "class Main { public static void main(String[] args) {\n" + body + "\n} }");
  }

  private Project project() {
    return new Project(List.of(folder.getRoot().toPath().resolve("src")), jars, Map.of());
  }

  private String compile() {
    return compiler.bundle(project(), "app.Main", Mode.PLAIN).code();
  }

  private String failure() {
    return assertThrows(BuildException.class, this::compile).getMessage();
  }

  @Test
  public void onlyWhatMainReachesIsCompiledAndJvmMembersAreStripped() {
    write("Server", "class Server { java.io.File log; }");
    write("GwtIncompatible", "@interface GwtIncompatible {}");
    write("Shared", "class Shared { @GwtIncompatible Server server; String text = \"kept\"; }");
    writeMain("new Shared(); // not Server");

    assertTrue(compile().contains("'kept'"));
  }

  @Test
  public void anErrorNamesItsLineAndTheNextBuildRecovers() {
    writeMain("System.getenv(\"\");");

    String message = failure();

    assertTrue(
        message,
        message.contains("app/Main.java:3: error: The method getenv(String) is undefined"));
    assertTrue(
        message,
        message.contains("\n    System.getenv(\"\");\njava.lang.System.getenv is missing"));
    writeMain("System.out.println(\"mended\");");
    assertTrue(compile().contains("'mended'"));
  }

  @Test
  public void whatTheBrowsersJreLacksIsNamedWithWhatToUse() {
    writeMain(
        """
        java.time.Instant.now().atZone(null);
        new java.text.DecimalFormat("0");
        Thread.yield();
        Object locale = java.util.Locale.FRANCE;
        java.util.function.Function<String, ?> loader = Class::forName;
        java.util.List.of().stream().iterator().getClass().getMethods();
        new java.util.Random().nextInt(1, 2);
        args.clone();
        """);

    String message = failure();

    String missing = " is missing from the browser's JRE. ";
    for (String note :
        List.of(
            "java.time.Instant.atZone" + missing + "Keep an Instant",
            "java.text.DecimalFormat" + missing + "Use String.format",
            "java.lang.Thread" + missing + "A page has one thread",
            "java.util.Locale.FRANCE" + missing + "Use Locale.ROOT",
            "java.lang.Class.forName" + missing + "There is no reflection",
            "java.lang.Class.getMethods" + missing,
            "java.util.Random.nextInt(int, int)" + missing + "Use nextInt(bound)",
            "clone()" + missing + "Use Arrays.copyOf")) {
      assertTrue(note + " is not in " + message, message.contains(note));
    }
  }

  @Test
  public void aMissingClassIsNamedInAnImportOrASignature() {
    write("Other", "import java.time.ZonedDateTime; class Other { java.nio.file.Path path; }");
    writeMain("new Other();");

    String message = failure();

    assertTrue(message, message.contains("java.nio.file.Path is missing from the browser's JRE"));
    write(
        "Other",
        "import java.time.ZonedDateTime;\nclass Other { Object now = ZonedDateTime.now(); }");
    message = failure();
    assertTrue(message, message.contains("java.time.ZonedDateTime is missing from the browser's"));
  }

  @Test
  public void aSlipOfThePenIsNotBlamedOnTheJre() {
    write("Collection", "class Collection {}");
    writeMain(
        "\"\".isBlanc(); new ArrayList<String>(); new java.util.No(); new Collection().size();");

    String message = failure();

    assertFalse(message, message.contains("JRE"));
  }

  @Test
  public void aLibrarysOwnJavaTimeIsPreferred() throws IOException {
    String source = "package java.time; public class Duration { String mark = \"theirs\"; }";
    byte[] jar = FileTrees.zip(Map.of("java/time/Duration.java", source.getBytes(UTF_8)));
    jars.add(Files.write(folder.newFile("time.jar").toPath(), jar));
    writeMain("new java.time.Duration();");

    assertTrue(compile().contains("'theirs'"));
  }

  @Test
  public void aFileThatCannotBeScannedIsReportedAndNotIgnored() {
    write("Other", "class Other { String text = \"unfinished; }");
    writeMain("new Other();");

    assertTrue(failure().contains("app/Other.java:2: error: "));
  }

  @Test
  public void aRebuildEqualsAFreshBuildWhenOnlyAnIndirectSignatureChanged() throws IOException {
    write("Far", "class Far { int size() { return 1; } }");
    write("Near", "class Near { static Far far() { return new Far(); } }");
    writeMain("System.out.println(Near.far().size());");
    compile();

    write("Far", "class Far { double size() { return 1; } }");

    BrowserCompiler fresh = new BrowserCompiler(folder.newFolder().toPath());
    assertEquals(fresh.bundle(project(), "app.Main", Mode.PLAIN).code(), compile());
  }

  @Test
  public void aDamagedCacheEntryIsMadeAgain() throws IOException {
    writeMain("");
    Path cache = folder.newFolder().toPath();
    String first = new BrowserCompiler(cache).bundle(project(), "app.Main", Mode.PLAIN).code();
    for (Path entry : FileTrees.list(cache).values()) {
      Files.write(entry, Arrays.copyOf(Files.readAllBytes(entry), 100));
    }

    assertEquals(
        first, new BrowserCompiler(cache).bundle(project(), "app.Main", Mode.PLAIN).code());
  }

  @Test
  public void aJarIsCompiledFromTheSourcesInsideIt() throws IOException {
    String library = "package lib; public class Lib { public String text = \"from a jar\"; }";
    byte[] jar = FileTrees.zip(Map.of("lib/Lib.java", library.getBytes(UTF_8)));
    jars.add(Files.write(folder.newFile("lib.jar").toPath(), jar));
    writeMain("new lib.Lib();");

    assertTrue(compile().contains("'from a jar'"));
  }

  @Test
  public void aClassFromAJarWithoutSourcesIsNamed() throws URISyntaxException {
    jars.add(Path.of(Gson.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    writeMain("new com.google.gson.JsonObject();");

    assertTrue(
        failure().startsWith("app.Main uses com.google.gson.JsonObject, which has no source"));
  }

  @Test
  public void aMissingClassOrMainMethodIsNamed() {
    assertTrue(failure().startsWith("There is no class app.Main in "));

    write("Main", "class Main {}");

    assertEquals(
        "app.Main has no \"public static void main(String[] args)\" to start from.", failure());
  }

  @Test
  public void anOptimisedBundleFoldsDefinesKeepsNativeNamesAndMapsToTheJava() {
    write(
        "Api",
        """
        @jsinterop.annotations.JsType(isNative = true, namespace = "<global>", name = "navigator")
        class Api { static native void notInAnyExterns(String text); }
        """);
    write(
        "Shape",
        """
        @jsinterop.annotations.JsType(isNative = true, namespace = "<global>", name = "Navigator")
        class Shape {
          @jsinterop.annotations.JsProperty(namespace = "<global>", name = "navigator")
          static native Shape get();
          native boolean isEmpty();
          native void pushState();
        }
        """);
    writeMain(
        """
        if (!"DISABLED".equals(System.getProperty("jre.debugMode"))) Api.notInAnyExterns("debug");
        Api.notInAnyExterns(System.getProperty("app.greeting"));
        if (Shape.get().isEmpty()) Shape.get().pushState();
        """);
    Project project = new Project(project().sourceRoots(), jars, Map.of("app.greeting", "hello"));

    Bundle bundle = compiler.bundle(project, "app.Main", Mode.OPTIMIZED);

    assertTrue(bundle.code(), bundle.code().contains("navigator.notInAnyExterns(\"hello\")"));
    assertTrue(bundle.code(), bundle.code().contains(".isEmpty()&&navigator.pushState()"));
    assertFalse(bundle.code(), bundle.code().contains("debug"));
    String before = bundle.code().substring(0, bundle.code().indexOf("notInAny") + 1);
    int line = (int) before.lines().count();
    int column = before.length() - before.lastIndexOf('\n') - 1;
    assertEquals(Optional.of("app.Main.main(Main.java:4)"), bundle.javaFrame(line, column));
    var mapped = Script.parse(bundle.sourceMap()).getMappingForLine(line, column);
    assertEquals("app/Main.java:4", mapped.getOriginalFile() + ":" + mapped.getLineNumber());
  }
}
