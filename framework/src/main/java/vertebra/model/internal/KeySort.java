package vertebra.model.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import vertebra.state.Value;

/**
 * A stable merge sort of models by one attribute. It reads each key once, where a comparator would
 * go through model and attribute every time. It is not the browser's sort, because engines cannot
 * inline a comparison into that.
 */
public final class KeySort<K> {
  private static final int ABBREVIATED_CHARACTERS = 4;
  private static final int BEYOND_ASCII = 127;

  private final Comparator<? super K> order;
  private final K[] keys;

  /** For text in its natural order, numbers that settle most comparisons. */
  private final int[] abbreviations;

  /** For each place, the former index of the model that goes there. */
  private final int[] indexes;

  private final int[] spare;

  @SuppressWarnings("unchecked") // The array never leaves this class.
  private KeySort(int size, Comparator<? super K> order) {
    this.order = order;
    keys = (K[]) new Object[size];
    abbreviations = new int[size];
    indexes = new int[size];
    spare = new int[size / 2];
  }

  public static <M, K> void sort(
      List<M> models, Function<M, ? extends Value<K>> keyOf, Comparator<? super K> order) {
    @SuppressWarnings("unchecked") // The array never leaves this method.
    M[] unsorted = (M[]) new Object[models.size()];
    KeySort<K> sort = new KeySort<>(unsorted.length, order);
    boolean natural = order.equals(Comparator.naturalOrder());
    for (int i = 0; i < unsorted.length; i++) {
      unsorted[i] = models.get(i);
      K key = keyOf.apply(unsorted[i]).get();
      sort.keys[i] = key;
      sort.abbreviations[i] = natural ? abbreviate(key) : 0;
      sort.indexes[i] = i;
    }
    sort.sort(0, unsorted.length);
    for (int i = 0; i < unsorted.length; i++) {
      models.set(i, unsorted[sort.indexes[i]]);
    }
  }

  /** Null comes last, and {@code order} never sees it. */
  public static <K> int compare(K first, K second, Comparator<? super K> order) {
    return first == null || second == null
        ? Boolean.compare(first == null, second == null)
        : order.compare(first, second);
  }

  /** Seven bits for each of the first characters. A lesser number always means a lesser key. */
  private static int abbreviate(Object key) {
    if (!(key instanceof String)) {
      return key == null ? 1 << (7 * ABBREVIATED_CHARACTERS) : 0;
    }
    String text = (String) key;
    int number = 0;
    int length = text.length();
    for (int i = 0; i < ABBREVIATED_CHARACTERS; i++) {
      int digit = i < length ? Math.min(text.charAt(i), BEYOND_ASCII) : 0;
      // Characters beyond ASCII share a digit, so what follows one must not count.
      length = digit == BEYOND_ASCII ? 0 : length;
      number = (number << 7) + digit;
    }
    return number;
  }

  private void sort(int from, int to) {
    int half = (to - from) >> 1;
    if (half == 0) {
      return;
    }
    int right = from + half;
    sort(from, right);
    sort(right, to);
    // This makes a list that is sorted already cost one comparison for each model.
    if (!isBefore(indexes[right], indexes[right - 1])) {
      return;
    }
    for (int i = 0; i < half; i++) {
      spare[i] = indexes[from + i];
    }
    for (int left = 0, out = from; left < half; out++) {
      boolean takesRight = right < to && isBefore(indexes[right], spare[left]);
      indexes[out] = takesRight ? indexes[right++] : spare[left++];
    }
  }

  private boolean isBefore(int a, int b) {
    return abbreviations[a] != abbreviations[b]
        ? abbreviations[a] < abbreviations[b]
        : compare(keys[a], keys[b], order) < 0;
  }
}
