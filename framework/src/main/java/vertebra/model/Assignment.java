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

  /** Whether the value is a fresh copy, so that only its content matters and not its identity. */
  final boolean copied;

  private Json json;

  Assignment(Attribute<T> attribute, T value, boolean present, boolean copied) {
    this.copied = copied;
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
    if (json == null) {
      json = attribute.encode(value, present);
    }
    return json;
  }

  boolean store(AttributeChange changes) {
    return attribute.store(this, changes);
  }

  void fill() {
    attribute.fill(value, present);
  }
}
