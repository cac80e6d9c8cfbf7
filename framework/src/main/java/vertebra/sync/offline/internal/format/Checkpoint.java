package vertebra.sync.offline.internal.format;

import java.util.Objects;
import vertebra.json.Json;

/**
 * The last answer that told of a whole collection. Each stored record is as that answer had it, or
 * later, unless a note names it. So the server need only be asked what has changed since.
 */
public final class Checkpoint {
  public final double asked;

  /** The stamp of the list that this goes with. An older release replaces the list alone. */
  public final double listed;

  /** What the remote adapter calls the answer, or null if it cannot be asked since. */
  public final String mark;

  /**
   * How a record names the checkpoint that it agrees with. The stamp alone will not do: tabs that
   * come online together ask in the same instant, and may get different answers.
   */
  final Json name;

  public Checkpoint(double asked, double listed, String mark) {
    name = Json.of(Json.of(asked) + ":" + Objects.hashCode(mark));
    this.asked = asked;
    this.listed = listed;
    this.mark = mark;
  }

  /** Null if it is of another schema, whose records the server may since give differently. */
  public static Checkpoint decode(Json value, Format format) {
    return Fields.number(value, "of", 0) == format.schema()
        ? new Checkpoint(
            Format.stamp(value),
            Fields.required(value, "list").asDouble(),
            Fields.required(value, "mark").asString())
        : null;
  }

  /** Whether the stored record {@code entry} says that it agrees with this. */
  public boolean isNamedIn(Json entry) {
    return name.equals(entry.get("checkpoint"));
  }

  /** Null if there is nothing to keep. */
  public String text(Format format) {
    return mark == null
        ? null
        : Format.envelope(asked)
            .put("of", format.schema())
            .put("list", listed)
            .put("mark", mark)
            .build()
            .toString();
  }
}
