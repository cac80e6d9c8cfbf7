package data;

import vertebra.model.Attribute;
import vertebra.model.Model;

/** The record that every trial works on. */
final class Person extends Model {
  final Attribute<String> name = string("name");
  final Attribute<String> email = string("email");
  final Attribute<Integer> age = integer("age");
  final Attribute<Boolean> active = bool("active").initially(true);
}
