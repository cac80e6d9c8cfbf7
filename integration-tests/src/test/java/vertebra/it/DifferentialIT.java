package vertebra.it;

import static org.hamcrest.CoreMatchers.equalTo;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import io.vertebra.maven.compile.Mode;
import io.vertebra.testing.Browser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
