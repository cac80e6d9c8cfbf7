package models;

import static vertebra.model.Constraint.length;

import vertebra.model.Attribute;
import vertebra.model.Model;

/** One conversation in the chat, whose messages are deleted with it. */
public class Channel extends Model {
  /** What the channel is called, without a "#". */
  public final Attribute<String> name = string("name").required().check(length(1, 100));

  /** What it is for. */
  public final Attribute<String> topic = string("topic").check(length(1, 200));
}
