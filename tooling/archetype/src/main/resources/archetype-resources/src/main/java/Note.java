package ${package};

import vertebra.model.Attribute;
import vertebra.model.Model;

/** A line of text worth keeping. */
public final class Note extends Model {
  public final Attribute<String> text = string("text").required();
  public final Attribute<Boolean> starred = bool("starred").initially(false);
}
