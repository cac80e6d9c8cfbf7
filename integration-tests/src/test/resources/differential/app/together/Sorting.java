package together;

import static support.Out.one;
import static support.Out.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The JRE's sorts: stable, and with nulls given to the comparator. */
public final class Sorting {
  public static void main(String[] args) {
    List<String> words =
        new ArrayList<>(Arrays.asList("bb", (new String[one()])[0], "c", "aa", "a"));
    words.sort(Comparator.nullsFirst(Comparator.comparingInt(String::length)));
    print(words);
    words.subList(1, 4).sort(null);
    print(words);
    Integer[] numbers = new Integer[40];
    Arrays.setAll(numbers, i -> i * 37 % 41 * one());
    Arrays.sort(numbers, 5, 35, Comparator.comparing(number -> number % 3));
    print(Arrays.toString(numbers));
  }
}
