package vertebra.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import vertebra.model.internal.KeySort;

/**
 * A comparator of models by their attributes. Immutable.
 *
 * <pre>{@code
 * boats.orderBy(Sort.by(boat -> boat.name));
 * LiveList<Boat> longestFirst = own(boats.sorted(Sort.descending(boat -> boat.length)));
 * }</pre>
 *
 * <p>Models without a value come last in either direction. A collection that is ordered by one of
 * these sorts after a merge only if that changed one of its attributes.
 *
 * @param <M> the type of the models
 */
public final class Sort<M extends Model> implements Comparator<M> {
  private final Comparator<M> comparator;
  private final Predicate<M> affected;
  private final Consumer<List<M>> sorter;
  private final Consumer<M> outsideReader;

  private Sort(
      Comparator<M> comparator,
      Predicate<M> affected,
      Consumer<List<M>> sorter,
      Consumer<M> outsideReader) {
    this.outsideReader = outsideReader;
    this.comparator = comparator;
    this.affected = affected;
    this.sorter = sorter;
  }

  /** By the natural order of an attribute. */
  public static <M extends Model, K extends Comparable<? super K>> Sort<M> by(
      Function<M, Attribute<K>> key) {
    return by(key, Comparator.<K>naturalOrder());
  }

  /** By an attribute whose values {@code values} orders. It is never given null. */
  public static <M extends Model, K> Sort<M> by(
      Function<M, Attribute<K>> key, Comparator<? super K> values) {
    return new Sort<>(
        (a, b) -> KeySort.compare(key.apply(a).get(), key.apply(b).get(), values),
        model -> key.apply(model).hasChanged(),
        models -> KeySort.sort(models, key, values),
        model -> readOutside(model, key.apply(model), values));
  }

  /** By an attribute, from the greatest value to the least. */
  public static <M extends Model, K extends Comparable<? super K>> Sort<M> descending(
      Function<M, Attribute<K>> key) {
    return by(key, (a, b) -> b.compareTo(a));
  }

  /** This order, with its ties broken by {@code next}. */
  public Sort<M> then(Sort<M> next) {
    Comparator<M> both = comparator.thenComparing(next);
    return new Sort<>(
        both,
        affected.or(next.affected),
        models -> models.sort(both),
        outsideReader.andThen(next.outsideReader));
  }

  @Override
  public int compare(M a, M b) {
    return comparator.compare(a, b);
  }

  boolean isAffectedBy(M model) {
    return affected.test(model);
  }

  /** Reads all that the place of {@code model} depends on, but for its own attributes. */
  void readOutside(M model) {
    outsideReader.accept(model);
  }

  private static <K> void readOutside(Model model, Attribute<K> key, Comparator<? super K> values) {
    K value = key.model == model ? key.value : key.get();
    try {
      KeySort.compare(value, value, values);
    } catch (Throwable e) {
      // The model is now left out of the list, which so hears no more of its changes.
      key.get();
      throw e;
    }
  }

  void sort(List<M> models) {
    sorter.accept(models);
  }
}
