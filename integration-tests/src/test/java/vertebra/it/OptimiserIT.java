package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import org.junit.Rule;
import org.junit.Test;
import semantics.Probes;

public class OptimiserIT {
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Fixture.site("optimiser"), "/");

  @Test
  public void optimisedJavaMeansWhatItMeansOnAJvm() {
    assertThat(browser.open(server.url("")).locator("output")).hasText(Probes.run(1));
  }

  @Test
  public void oneBlankOfEachShapeIsKept() {
    String code = Fixture.bundle("optimiser").code();
    String blanks = code.substring(code.lastIndexOf(".blanks=["));

    assertTrue(blanks, blanks.contains("{") && blanks.contains("new "));
  }

  @Test
  public void codeThatCannotRunIsNotShipped() {
    String code = Fixture.bundle("optimiser").code();

    assertTrue(code.contains("folded"));
    assertFalse(code.contains("A BRANCH THAT CANNOT BE TAKEN"));
    assertFalse(code.contains("A METHOD THAT EVERY CLASS OVERRIDES"));
  }
}
