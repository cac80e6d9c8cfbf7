package vertebra.model;

/**
 * What one attribute held before its model's latest outermost set. The model links these, and drops
 * them as the next such set begins, so an attribute that is never set has no room for them.
 */
final class Former<T> {
  final T value;
  final boolean present;
  private final Attribute<T> attribute;
  private final Former<?> next;

  private Former(Attribute<T> attribute) {
    this.attribute = attribute;
    value = attribute.value;
    present = attribute.present;
    next = attribute.model.former;
  }

  /** Notes what {@code attribute} holds now, unless this set has changed it already. */
  static <T> void note(Attribute<T> attribute) {
    if (of(attribute) == null) {
      attribute.model.former = new Former<>(attribute);
    }
  }

  /** Null if the set has not changed {@code attribute}. */
  @SuppressWarnings("unchecked") // Each has its attribute's type.
  static <T> Former<T> of(Attribute<T> attribute) {
    Former<?> each = attribute.model.former;
    while (each != null && each.attribute != attribute) {
      each = each.next;
    }
    return (Former<T>) each;
  }
}
