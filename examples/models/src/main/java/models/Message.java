package models;

import static vertebra.model.Constraint.length;

import vertebra.json.Json;
import vertebra.json.Timestamp;
import vertebra.model.Attribute;
import vertebra.model.Model;

/** Something said in a {@link Channel}. */
public final class Message extends Model {
  /** The id of its channel. */
  public final Attribute<Json> channelId = foreignKeyTo("Channel").required();

  /** The name that the sender chose. There is no login to vouch for it. */
  public final Attribute<String> author = string("author").required().check(length(1, 100));

  /** Plain text, of any number of lines. */
  public final Attribute<String> text = string("text").required().check(length(1, 4000));

  /** When the server received it. Null until then. */
  public final Attribute<Timestamp> createdAt = instant("created_at").readOnly();
}
