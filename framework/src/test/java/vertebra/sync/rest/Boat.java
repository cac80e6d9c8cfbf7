package vertebra.sync.rest;

import vertebra.model.Adapter;
import vertebra.model.Attribute;
import vertebra.model.Model;

final class Boat extends Model {
  final Attribute<String> name = string("name").required();
  final Attribute<Integer> len = integer("len");
  final Attribute<String> stamp = string("stamp").readOnly();
  Adapter own;

  static Boat named(String name) {
    Boat boat = new Boat();
    boat.name.set(name);
    return boat;
  }

  @Override
  protected Adapter adapter() {
    return own;
  }
}
