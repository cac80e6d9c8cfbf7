package team;

import static vertebra.model.Constraint.length;

import vertebra.model.Attribute;
import vertebra.model.Model;

public final class Boat extends Model {
  public final Attribute<Long> id = longInteger("id");
  public final Attribute<String> name = string("name").required().check(length(1, 200));
  public final Attribute<Long> groupId = longInteger("group_id");
  public final Attribute<Long> version = longInteger("version").readOnly();
}
