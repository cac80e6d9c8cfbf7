package models;

import static vertebra.model.Constraint.length;

import vertebra.model.Attribute;
import vertebra.model.Model;

/** A set of contacts, who stay when it is deleted. */
public final class Group extends Model {
  /** What the group is called. */
  public final Attribute<String> name = string("name").required().check(length(1, 100));
}
