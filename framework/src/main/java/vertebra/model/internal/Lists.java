package vertebra.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What streams would do, for code that every app ships. */
public final class Lists {
  private Lists() {}

  /** Those of {@code all} that pass {@code test}. */
  public static <T> List<T> select(List<T> all, Predicate<T> test) {
    ArrayList<T> chosen = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (test.test(all.get(i))) {
        chosen.add(all.get(i));
      }
    }
    return chosen;
  }
}
