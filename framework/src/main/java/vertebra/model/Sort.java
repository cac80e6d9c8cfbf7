package vertebra.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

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

  private Sort(Comparator<M> comparator, Predicate<M> affected, Consumer<List<M>> sorter) {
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
        (a, b) -> compare(key.apply(a).get(), key.apply(b).get(), values),
        model -> key.apply(model).hasChanged(),
        models -> sortByKey(models, key, values));
  }

  /** By an attribute, from the greatest value to the least. */
  public static <M extends Model, K extends Comparable<? super K>> Sort<M> descending(
      Function<M, Attribute<K>> key) {
    return by(key, (a, b) -> b.compareTo(a));
  }

  /** This order, with its ties broken by {@code next}. */
  public Sort<M> then(Sort<M> next) {
    Comparator<M> both = comparator.thenComparing(next);
    return new Sort<>(both, affected.or(next.affected), models -> models.sort(both));
  }

  @Override
  public int compare(M a, M b) {
    return comparator.compare(a, b);
  }

  private static <K> int compare(K first, K second, Comparator<? super K> values) {
    return first == null || second == null
        ? Boolean.compare(first == null, second == null)
        : values.compare(first, second);
  }

  boolean isAffectedBy(M model) {
    return affected.test(model);
  }

  void sort(List<M> models) {
    sorter.accept(models);
  }

  /** Reads each key once, where a comparator would go through model and attribute every time. */
  private static <M extends Model, K> void sortByKey(
      List<M> models, Function<M, Attribute<K>> key, Comparator<? super K> values) {
    ArrayList<Keyed<M, K>> keyed = new ArrayList<>();
    for (int i = 0; i < models.size(); i++) {
      keyed.add(new Keyed<>(models.get(i), key.apply(models.get(i)).get()));
    }
    keyed.sort(
        new Comparator<Keyed<M, K>>() {
          // A class, since engines cannot inline the call that all lambdas of one type share.
          @Override
          public int compare(Keyed<M, K> a, Keyed<M, K> b) {
            return Sort.compare(a.key, b.key, values);
          }
        });
    for (int i = 0; i < keyed.size(); i++) {
      models.set(i, keyed.get(i).model);
    }
  }

  private static final class Keyed<M, K> {
    final M model;
    final K key;

    Keyed(M model, K key) {
      this.model = model;
      this.key = key;
    }
  }
}
