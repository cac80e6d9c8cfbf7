package jre;

import static jre.Cases.all;
import static jre.Cases.anyLong;
import static jre.Cases.below;
import static jre.Cases.between;
import static jre.Cases.check;
import static jre.Cases.oneOf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

public class Containers {
  @Deprecated(since = "1", forRemoval = false)
  static void old() {}

  public static void main(String[] args) {
    for (int i = 0; i < 100; i++) {
      streams(numbers());
      arrays(numbers(), numbers());
      bounds(between(-1, 4), between(-1, 4), between(-1, 4));
      long dividend = anyLong();
      check("floorMod " + dividend, () -> "abcdefg".charAt(Math.floorMod(dividend, 7)));
    }
    check(
        "optionals",
        () ->
            all(
                Optional.of("a"),
                Optional.empty(),
                IntStream.of(1).max(),
                LongStream.empty().max(),
                DoubleStream.of(0.5).max()));
    check("nulls", () -> Stream.of("a", null).toList());
    check("unmodifiable", () -> Stream.of("a").toList().add("b"));
    check(
        "empty",
        () ->
            all(
                Stream.empty().toList(),
                IntStream.empty().mapMulti((n, out) -> {}).sum(),
                LongStream.empty().mapMulti((n, out) -> {}).sum(),
                DoubleStream.empty().mapMulti((n, out) -> {}).count()));
    check("entry", () -> Map.Entry.copyOf(new TreeMap<>(Map.of("a", 1)).firstEntry()));
    for (String value : new String[] {"given", null}) {
      check(
          "else",
          () ->
              all(
                  Objects.requireNonNullElse(value, "b"),
                  Objects.requireNonNullElseGet(value, () -> "c")));
      check("else null", () -> Objects.requireNonNullElse(value, null));
      Function<Object, Optional<Integer>> narrower = any -> Optional.of(1);
      check("flatMap", () -> Optional.ofNullable(value).<Number>flatMap(narrower).orElse(0));
    }
    check(
        "causes",
        () ->
            all(
                new NoSuchElementException("a", new Error("b")).getCause().getMessage(),
                new IndexOutOfBoundsException(3).getMessage()));
  }

  private static int[] numbers() {
    return IntStream.range(0, below(5)).map(i -> below(3)).toArray();
  }

  private static void streams(int[] numbers) {
    List<Integer> list = IntStream.of(numbers).boxed().toList();
    check(
        "mapMulti " + list,
        () ->
            list.stream()
                .<String>mapMulti((n, out) -> Collections.nCopies(n, "x" + n).forEach(out))
                .toList());
    check(
        "to primitives " + list,
        () ->
            all(
                list.stream()
                    .mapMultiToInt((n, out) -> IntStream.range(0, n).forEach(out))
                    .toArray(),
                list.stream()
                    .mapMultiToLong((n, out) -> LongStream.range(0, n).forEach(out))
                    .toArray(),
                (int) list.stream().mapMultiToDouble((n, out) -> out.accept(n * 1.5)).sum()));
    check(
        "primitives " + list,
        () ->
            all(
                IntStream.of(numbers)
                    .mapMulti((n, out) -> IntStream.range(0, n).forEach(out))
                    .toArray(),
                IntStream.of(numbers)
                    .asLongStream()
                    .mapMulti((n, out) -> out.accept(n << 40))
                    .toArray(),
                (int)
                    IntStream.of(numbers)
                        .asDoubleStream()
                        .mapMulti((n, out) -> out.accept(n * 2))
                        .sum()));
    check(
        "teeing " + list,
        () ->
            list.stream()
                .collect(
                    Collectors.teeing(
                        Collectors.counting(),
                        Collectors.maxBy(Comparator.<Integer>naturalOrder()),
                        (count, most) -> count + " " + most.orElse(-1))));
    List<Collection<Integer>> kinds =
        List.of(
            list,
            new ArrayList<>(list),
            new LinkedList<>(list),
            new ArrayDeque<>(list),
            new Vector<>(list),
            new TreeSet<>(list),
            new LinkedHashSet<>(list),
            Collections.unmodifiableCollection(list),
            new PriorityQueue<>(list.subList(0, Math.min(1, list.size()))),
            List.copyOf(list));
    check(
        "toArray " + list,
        () -> kinds.stream().map(kind -> kind.toArray(Integer[]::new)).toArray());
  }

  private static void arrays(int[] a, int[] b) {
    long[] longs = IntStream.of(a).asLongStream().toArray();
    double[] doubles = IntStream.of(a).asDoubleStream().toArray();
    String[] words = IntStream.of(a).mapToObj(n -> n == 0 ? null : "" + n).toArray(String[]::new);
    String text = Arrays.toString(a);
    check(
        "ints " + all(a, b),
        () -> all(Arrays.compare(a, b), Arrays.mismatch(a, b), Arrays.compare(a, null)));
    check(
        "longs " + text,
        () -> all(Arrays.compare(longs, new long[] {1}), Arrays.mismatch(longs, new long[] {1})));
    check(
        "doubles " + text,
        () ->
            all(
                Arrays.compare(doubles, new double[] {-0.0}),
                Arrays.mismatch(doubles, new double[] {1})));
    check(
        "words " + text,
        () ->
            all(
                Arrays.compare(words, new String[] {"1", null}),
                Arrays.mismatch(words, new String[] {null})));
    check(
        "chars " + text,
        () ->
            all(
                Arrays.compare(text.toCharArray(), "[1]".toCharArray()),
                Arrays.mismatch(text.toCharArray(), "[1]".toCharArray())));
    check(
        "bytes " + text,
        () ->
            all(
                Arrays.compare(text.getBytes(), "[1]".getBytes()),
                Arrays.mismatch(text.getBytes(), "[1]".getBytes())));
  }

  private static void bounds(int a, int b, int length) {
    long large = oneOf((long) b, Long.MAX_VALUE);
    String question = all(a, b, large, length);
    check("index " + question, () -> Objects.checkIndex(a, length));
    check("range " + question, () -> Objects.checkFromToIndex(a, b, length));
    check("size " + question, () -> Objects.checkFromIndexSize(a, b, length));
    check("long index " + question, () -> Objects.checkIndex(large, length));
    check("long range " + question, () -> Objects.checkFromToIndex(a, large, length));
    check("long size " + question, () -> Objects.checkFromIndexSize(a, large, length));
  }
}
