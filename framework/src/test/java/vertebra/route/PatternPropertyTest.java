package vertebra.route;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.Random;
import org.junit.Test;
import vertebra.internal.Platform;
import vertebra.internal.Table;
import vertebra.route.internal.Decoded;
import vertebra.route.internal.Root;

public class PatternPropertyTest extends RouterFixture {
  @Test
  public void hrefLeadsBackToItsValues() {
    router.start();
    RoundTrip.check(router, 3000, router::replace);
  }

  @Test
  public void hrefLeadsBackToItsValuesThroughARoot() {
    Root root = new Root("my/café");
    router.start();
    RoundTrip.check(
        router, 1000, href -> router.replace(root.address(root.url(href.substring(2), false))));
  }

  @Test
  public void matcherAgreesWithARegularExpression() {
    Random random = new Random(4);
    int matched = 0;
    for (int round = 0; round < 5000; round++) {
      String[] forms = {"", ""};
      appendParts(random, forms, 0);
      String path = "";
      for (int i = random.nextInt(7); i > 0; i--) {
        path += "-~/".charAt(random.nextInt(3));
      }
      String[] groups = Platform.get().match(forms[1], path);
      Table<String, String> params = PathMatcher.match(forms[0], new Decoded(path));

      String label = forms[0] + " on " + path;
      assertEquals(label, groups != null, params != null);
      for (int i = 1; groups != null && i < groups.length; i++) {
        assertEquals(label, "".equals(groups[i]) ? null : groups[i], params.get("p" + i));
        matched++;
      }
    }
    assertTrue(matched > 1000);
  }

  @Test
  public void workIsBoundedByThePatternTimesThePath() {
    String splats = "";
    String parameters = "";
    String options = "";
    for (int i = 0; i < 25; i++) {
      splats += "*s" + i + "-";
      parameters += ":p" + i + "-";
      options += "(-)(:o" + i + ")";
    }
    String path = "";
    for (int i = 0; i < 1000; i++) {
      path += "-";
    }
    for (String pattern : new String[] {splats + "!", parameters + "!", options + "!"}) {
      PathMatcher matcher = new PathMatcher(pattern, new Decoded(path));

      assertNull(matcher.run());

      assertTrue(pattern, matcher.tried.size() <= pattern.length() * path.length());
    }
  }

  /** Appends random parts to a pattern and to the regular expression that means the same. */
  private static void appendParts(Random random, String[] forms, int depth) {
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      int kind = random.nextInt(depth < 2 ? 6 : 5);
      if (kind < 3) {
        forms[0] += "-~/".charAt(kind);
        forms[1] += "-~/".charAt(kind);
      } else if (kind < 5) {
        forms[0] += (kind == 3 ? ":p" : "*p") + (PatternSyntax.names(forms[0]).size() + 1);
        forms[1] += kind == 3 ? "([^/]+?)" : "(.*?)";
      } else {
        // Not "?", because engines differ on an optional group that matches nothing.
        forms[0] += "(";
        forms[1] += "(?:";
        appendParts(random, forms, depth + 1);
        forms[0] += ")";
        forms[1] += "|)";
      }
    }
  }
}
