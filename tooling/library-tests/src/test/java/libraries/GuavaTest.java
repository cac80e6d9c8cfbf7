package libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Multimaps;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** On the JVM these use Guava's classes, and in the browser their super-source. */
@NullMarked
class GuavaTest {
  @Test
  void collectionsSortAndGroup() {
    ImmutableSortedSet<String> words = ImmutableSortedSet.of("pear", "fig", "plum");

    assertEquals("{3=[fig], 4=[pear, plum]}", Multimaps.index(words, String::length).toString());
  }

  @Test
  @SuppressWarnings("DoNotCall")
  void anImmutableListRefusesAChange() {
    List<String> words = ImmutableList.of("fig");

    assertThrows(UnsupportedOperationException.class, () -> words.remove(0));
  }

  @Test
  void textIsSplitAndJoined() {
    assertEquals("a+b", Joiner.on('+').join(Splitter.on(',').trimResults().split(" a, b")));
  }

  @Test
  void aNativeScriptInSuperSourceIsUsed() {
    assertEquals("", orEmpty(null));
  }

  private static String orEmpty(@Nullable String text) {
    return Strings.nullToEmpty(text);
  }
}
