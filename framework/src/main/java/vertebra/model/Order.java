package vertebra.model;

import java.util.Comparator;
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

  private Order(Comparator<M> comparator, Predicate<M> affected) {
    this.comparator = comparator;
    this.affected = affected;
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
        (a, b) -> {
          K first = key.apply(a).get();
          K second = key.apply(b).get();
          return first == null || second == null
              ? Boolean.compare(first == null, second == null)
              : values.compare(first, second);
        },
        model -> key.apply(model).hasChanged());
  }

  /** By an attribute, from the greatest value to the least. */
  public static <M extends Model, K extends Comparable<? super K>> Order<M> descending(
      Function<M, Attribute<K>> key) {
    return by(key, (a, b) -> b.compareTo(a));
  }

  /** This order, with its ties broken by {@code next}. */
  public Order<M> then(Order<M> next) {
    return new Order<>(comparator.thenComparing(next), affected.or(next.affected));
  }

  @Override
  public int compare(M a, M b) {
    return comparator.compare(a, b);
  }

  boolean isAffectedBy(M model) {
    return affected.test(model);
  }
}
