package vertebra.model;

import vertebra.json.Json;

/**
 * A value meant for an attribute, and not yet applied. Several make one change.
 *
 * <pre>{@code
 * boat.set(boat.name.to("Petrel"), boat.berth.toAbsent());
 * }</pre>
 *
 * @param <T> the attribute's type
 */
public final class Assignment<T> {
  final Attribute<T> attribute;
  final T value;
  final boolean present;

  Assignment(Attribute<T> attribute, T value, boolean present) {
    this.attribute = attribute;
    this.value = value;
    this.present = present;
  }

  /** The attribute that this would set. */
  public Attribute<T> attribute() {
    return attribute;
  }

  /** The value; null if it is null or absent. */
  public T value() {
    return value;
  }

  Json toJson() {
    return attribute.encode(value, present);
  }

  boolean store(Origin origin) {
    return attribute.store(value, present, origin);
  }

  void fill() {
    attribute.fill(value, present);
  }
}
