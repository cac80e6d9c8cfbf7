package ${package}.shared;

import static vertebra.model.Constraint.length;

import vertebra.model.Attribute;
import vertebra.model.Model;

/** A line of text worth keeping. The browser and the server both check it by these rules. */
public final class Note extends Model {
  public final Attribute<String> text = string("text").required().check(length(1, 2000));
}
