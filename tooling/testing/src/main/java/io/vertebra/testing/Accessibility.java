package io.vertebra.testing;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Set;

/** Checks a page with axe-core. */
public final class Accessibility {
  private Accessibility() {}

  /** Fails with each serious or critical finding, and the markup that it concerns. */
  public static void assertNoSeriousFindings(Page page) {
    AxeResults results = new AxeBuilder(page).setLegacyMode(true).analyze();
    assertFalse("axe-core did not run: " + results.getErrorMessage(), results.isErrored());
    List<String> findings =
        results.getViolations().stream()
            .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
            .flatMap(
                rule ->
                    rule.getNodes().stream()
                        .map(
                            node ->
                                rule.getId()
                                    + ": "
                                    + node.getHtml()
                                    + "\n"
                                    + node.getFailureSummary()))
            .toList();
    assertTrue(String.join("\n", findings), findings.isEmpty());
  }
}
