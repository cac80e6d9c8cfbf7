package vertebra.it;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import io.vertebra.maven.compile.Mode;
import io.vertebra.testing.Browser;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

/** Where the plugin's own passes act. {@link DifferentialIT} checks that they keep the meaning. */
public class OptimiserIT {
  private static final List<String> OF_THE_APP =
      List.of(
          "the neighbour's unused branch",
          "the replacement's unused branch",
          "the till's unused branch");
  private static final List<String> OF_THE_LIBRARY =
      List.of("the library's unused branch", "idleCursor", "Idle$impl$$0clinit");

  @Rule public final Browser browser = new Browser();

  private static Programs corpus(String... mains) {
    return new Programs(
        "optimiser", Programs.corpus("library"), Programs.corpus("app"), List.of(mains));
  }

  private static List<String> leftIn(String bundle) {
    return Stream.concat(OF_THE_APP.stream(), OF_THE_LIBRARY.stream())
        .filter(bundle::contains)
        .toList();
  }

  @Test
  public void onlyCodeFromTheGivenJarIsRewrittenWhateverItsPackage() {
    assertEquals(OF_THE_APP, leftIn(corpus("together.Origins").bundle(Mode.READABLE, true)));
  }

  @Test
  public void withThePassesOffNothingIsRewritten() {
    List<String> left = leftIn(corpus("together.Origins").bundle(Mode.READABLE, false));

    assertEquals(Stream.concat(OF_THE_APP.stream(), OF_THE_LIBRARY.stream()).toList(), left);
  }

  /** When a newer Closure fails this test, the guard can go. */
  @Test
  public void closureAloneStillHasTheFaultOfEachGuard() throws Exception {
    Programs programs = corpus("together.ParameterWrites", "alone.InterfaceTests");

    var printed = Programs.runIn(browser, programs.bundle(Mode.OPTIMIZED, false));

    assertEquals(2, printed.size());
    programs.runOnJvm().forEach((main, lines) -> assertNotEquals(main, lines, printed.get(main)));
  }
}
