package rows;

import vertebra.model.Attribute;

/** A row as an app would have it, for the heap benchmark: an id and ten attributes, from JSON. */
final class Order extends Row {
  final Attribute<String> customer = string("customer");
  final Attribute<String> email = string("email");
  final Attribute<String> city = string("city");
  final Attribute<String> status = string("status");
  final Attribute<String> placed = string("placed");
  final Attribute<String> note = string("note");
  final Attribute<Integer> quantity = integer("quantity");
  final Attribute<Double> total = number("total");
  final Attribute<Boolean> paid = bool("paid");

  Order() {
    super(0, "");
  }

  @Override
  String caption() {
    return id();
  }
}
