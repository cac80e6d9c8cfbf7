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
 * boats.orderBy(Order.by(boat -> boat.name));
 * LiveList<Boat> longestFirst = own(boats.sorted(Order.descending(boat -> boat.length)));
 * }</pre>
 *
 * <p>Models without a value come last in either direction. A collection that is ordered by one of
 * these sorts after a merge only if that changed one of its attributes.
 *
 * @param <M> the type of the models
 */
public final class Order<M extends Model> implements Comparator<M> {
  private final Comparator<M> comparator;
  private final Predicate<M> affected;
  private final Consumer<List<M>> sorter;

  private Order(Comparator<M> comparator, Predicate<M> affected, Consumer<List<M>> sorter) {
    this.comparator = comparator;
    this.affected = affected;
    this.sorter = sorter;
  }

  /** By the natural order of an attribute. */
  public static <M extends Model, K extends Comparable<? super K>> Order<M> by(
      Function<M, Attribute<K>> key) {
    return by(key, (a, b) -> a.compareTo(b));
  }

  /** By an attribute whose values {@code values} orders. It is never given null. */
  public static <M extends Model, K> Order<M> by(
      Function<M, Attribute<K>> key, Comparator<? super K> values) {
    return new Order<>(
        (a, b) -> compare(key.apply(a).get(), key.apply(b).get(), values),
        model -> key.apply(model).hasChanged(),
        models -> sortByKey(models, key, values));
  }

  /** By an attribute, from the greatest value to the least. */
  public static <M extends Model, K extends Comparable<? super K>> Order<M> descending(
      Function<M, Attribute<K>> key) {
    return by(key, (a, b) -> b.compareTo(a));
  }

  /** This order, with its ties broken by {@code next}. */
  public Order<M> then(Order<M> next) {
    Comparator<M> both = comparator.thenComparing(next);
    return new Order<>(both, affected.or(next.affected), models -> models.sort(both));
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
    keyed.sort((a, b) -> compare(a.key, b.key, values));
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
