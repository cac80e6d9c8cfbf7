package vertebra.sync.offline.internal.send;

import java.util.HashMap;
import java.util.Map;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.Write;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.queue.Aliases;

/** One edit, merged into the record as the server now has it, attribute by attribute. */
final class ThreeWay {
  /** What to send, if there are no clashes. */
  final Json body;

  /**
   * The attributes that both sides changed differently, in the form of {@link QueuedWrite#clashes}.
   */
  final Json clashes;

  /** Whether the server has every change already. */
  final boolean addsNothing;

  /** {@code theirs} is in the form in which a model sends it. */
  ThreeWay(QueuedWrite write, Json theirs, Aliases aliases) {
    Json base = aliases.resolve(write.base);
    Json record = aliases.resolve(write.record);
    Json asked = aliases.resolve(write.body());
    boolean patch = write.kind == Write.Kind.PATCH;
    Map<String, Json> edits =
        Fields.difference(patch ? Fields.empty() : base, patch ? asked : record);
    // Where the body departs from the record, as for a read-only attribute, the body has its way.
    Map<String, Json> departures = patch ? new HashMap<>() : Fields.difference(record, asked);
    JsonBuilder found = Json.object();
    edits.forEach(
        (name, mine) -> {
          Json other = theirs.get(name);
          if (!departures.containsKey(name)
              && !name.equals(write.idName)
              && !Fields.alike(other, base.get(name))
              && !Fields.alike(other, mine)) {
            found.put(name, Json.object().put("value", other).build());
          }
        });
    boolean[] differs = {false};
    edits.forEach(
        (name, mine) ->
            differs[0] |= !departures.containsKey(name) && !Fields.alike(theirs.get(name), mine));
    addsNothing = !differs[0] && !edits.isEmpty();
    edits.putAll(departures);
    body = patch ? asked : Fields.changed(theirs, edits);
    clashes = found.build();
  }

  boolean isClean() {
    return clashes.equals(Fields.empty());
  }
}
