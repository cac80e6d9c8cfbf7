package vertebra.route;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import java.util.function.Consumer;

/** Checks, over any history, that a link built from random values leads back to those values. */
public final class RoundTrip {
  private static final String[] PIECES = {
    "a", "Z", "7", ".", "..", "/", "//", "\\", "%", "%2F", "%25", "%2e", "?", "#", "&", "=", "+",
    " ", "\n", "\t", "-", ",", ";", ":", "*", "(", "'", "\"", "<", "é", "日", "😀", "\0", "\uFEFF"
  };
  private static final String[] PATTERNS = {
    "x/:a/:b", ":a/*b", "*a/end/*b", "café/:a-:b", ":a.:b", "x(/:a(/:b))", "*a,:b/y"
  };

  private RoundTrip() {}

  /** {@code follow} must take the started router to the {@code href} that it is given. */
  public static void check(Router router, int rounds, Consumer<String> follow) {
    Random random = new Random(20);
    for (int round = 0; round < rounds; round++) {
      String a = text(random);
      String b = text(random);
      QueryString query = QueryString.of(a, b);
      Route route = router.route(PATTERNS[round % PATTERNS.length], match -> {});
      String href = route.href(a, b) + query;

      follow.accept(href);

      assertEquals(href, route, router.current() == null ? null : router.current().route());
      assertEquals(href, a, router.current().param("a"));
      assertEquals(href, b, router.current().param("b"));
      assertEquals(href, query, router.current().query());
      route.close();
      router.replace("");
    }
  }

  private static String text(Random random) {
    String text = "";
    for (int i = random.nextInt(4); i >= 0; i--) {
      text += PIECES[random.nextInt(PIECES.length)];
    }
    return text;
  }
}
