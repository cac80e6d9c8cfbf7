package vertebra.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.CoreMatchers.equalTo;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.vertebra.maven.compile.Mode;
import io.vertebra.testing.Browser;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ErrorCollector;
import vertebra.it.generator.RandomProgram;

/**
 * Each program prints in an optimised bundle what it prints on a JVM. The system properties
 * vertebra.seed and vertebra.programs choose other generated ones, and target/differential keeps
 * their sources.
 */
public class DifferentialIT {
  private static final int FIRST_SEED = Integer.getInteger("vertebra.seed", 0);
  private static final int GENERATED = Integer.getInteger("vertebra.programs", 30);
  private static final String MAY_REFUSE = "may refuse";
  private static final String MUST_REFUSE = "must refuse";
  private static final String REFUSED = " => refused";

  @Rule public final Browser browser = new Browser();
  @Rule public final ErrorCollector differences = new ErrorCollector();

  private final Map<String, byte[]> library = Programs.corpus("library");
  private final Map<String, byte[]> app = Programs.corpus("app");

  @Test
  public void theCorpusAndGeneratedProgramsInOneBundle() throws Exception {
    for (int seed = FIRST_SEED; seed < FIRST_SEED + GENERATED; seed++) {
      RandomProgram program = new RandomProgram(seed);
      library.putAll(program.library());
      app.putAll(program.app());
    }
    List<String> mains = new ArrayList<>(Programs.mainsIn(app));
    mains.removeIf(DifferentialIT::needsToBeAlone);

    compare("together", mains);
  }

  /** What else a bundle holds changes what the optimiser can do. */
  @Test
  public void theProgramsThatNeedABundleEach() throws Exception {
    List<String> mains =
        Programs.mainsIn(app).stream().filter(DifferentialIT::needsToBeAlone).toList();

    assertFalse(mains.isEmpty());
    for (String main : mains) {
      compare(main, List.of(main));
    }
  }

  /** What the plugin adds to the browser's JRE, on inputs that are drawn from the seed. */
  @Test
  public void theLibraryAnswersAsTheJvmDoesOrRefuses() throws Exception {
    Map<String, byte[]> sources = Programs.corpus("jre");
    sources.put(
        "jre/Setting.java",
        "package jre; class Setting { static final int SEED = %d, JDK = %d; }"
            .formatted(FIRST_SEED, Runtime.version().feature())
            .getBytes(UTF_8));
    Programs programs = new Programs("jre", Map.of(), sources, Programs.mainsIn(sources));
    Map<String, List<String>> expected = programs.runOnJvm();

    var actual = Programs.runIn(browser, programs.bundle(Mode.OPTIMIZED, true));

    assertEquals(Set.copyOf(Programs.mainsIn(sources)), actual.keySet());
    expected.forEach(
        (main, lines) -> {
          String last = lines.get(lines.size() - 1);
          assertFalse(main + last, last.startsWith(Programs.FAILURE));
          differences.checkThat(main, disagreements(lines, actual.get(main)), equalTo(List.of()));
          differences.checkThat(main, actual.get(main).size(), equalTo(lines.size()));
          System.out.println(main + ": " + lines.size() + " cases");
        });
    List<String> doubtful =
        actual.get("jre.Patterns").stream().filter(line -> line.startsWith(MAY_REFUSE)).toList();
    long refused = doubtful.stream().filter(line -> line.endsWith(REFUSED)).count();
    System.out.println("Random patterns: " + refused + " of " + doubtful.size() + " cases refused");
    assertTrue(refused + " refused", refused < doubtful.size() / 8);
  }

  /** The first few. Each line is a question and its answer. */
  private static List<String> disagreements(List<String> onJvm, List<String> inBrowser) {
    return IntStream.range(0, Math.min(onJvm.size(), inBrowser.size()))
        .filter(index -> !agree(onJvm.get(index), inBrowser.get(index)))
        .limit(10)
        .mapToObj(index -> "\nJVM:     " + onJvm.get(index) + "\nBrowser: " + inBrowser.get(index))
        .toList();
  }

  private static boolean agree(String onJvm, String inBrowser) {
    if (onJvm.startsWith(MUST_REFUSE)) {
      return inBrowser.endsWith(REFUSED);
    }
    return onJvm.equals(inBrowser) || (onJvm.startsWith(MAY_REFUSE) && inBrowser.endsWith(REFUSED));
  }

  @Test
  public void aProgramThatUsesLocalDateIsUnderEightKilobytesGzipped() throws Exception {
    Map<String, byte[]> sources = Programs.corpus("dates");
    Programs programs = new Programs("dates", Map.of(), sources, Programs.mainsIn(sources));
    String bundle = programs.bundle(Mode.OPTIMIZED, true);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(bundle.getBytes(UTF_8));
    }

    System.out.println("A program that uses LocalDate: " + packed.size() + " bytes gzipped");
    assertEquals(programs.runOnJvm(), Programs.runIn(browser, bundle));
    assertTrue(packed.size() + " bytes", packed.size() < 8000);
  }

  private static boolean needsToBeAlone(String main) {
    return main.startsWith("alone.");
  }

  private void compare(String name, List<String> mains) throws Exception {
    Programs programs = new Programs(name, library, app, mains);
    Map<String, List<String>> expected = programs.runOnJvm();
    assertEquals("The programs that print", Set.copyOf(mains), expected.keySet());

    var actual = Programs.runIn(browser, programs.bundle(Mode.OPTIMIZED, true));

    differences.checkThat(actual.keySet(), equalTo(expected.keySet()));
    expected.forEach(
        (main, lines) -> {
          assertFalse(main + lines, lines.get(lines.size() - 1).startsWith(Programs.FAILURE));
          differences.checkThat(main, actual.get(main), equalTo(lines));
        });
  }
}
