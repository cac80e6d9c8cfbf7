package vertebra.sync.offline.internal.format;

import java.util.ArrayList;
import java.util.List;
import vertebra.internal.Index;
import vertebra.json.Json;
import vertebra.model.Query;
import vertebra.model.internal.Ids;

/** The server's last answer to one query: the ids that it listed, in order. */
public final class Listing {
  public final double asked;
  public final List<String> ids;
  public final int total;
  public final String next;

  private Index<String> named;

  public Listing(double asked, List<String> ids, int total, String next) {
    this.asked = asked;
    this.ids = ids;
    this.total = total;
    this.next = next;
  }

  public static Listing decode(Json value) {
    return new Listing(
        Format.stamp(value),
        Fields.strings(Fields.required(value, "ids")),
        (int) Fields.number(value, "total", -1),
        Ids.text(value.get("next")));
  }

  /** Whether this, as the answer to {@code query}, names every record that the server has. */
  public boolean isWhole(Query query) {
    return next == null && total <= ids.size() && Queries.isAll(query);
  }

  public boolean names(String id) {
    if (named == null) {
      named = Index.create();
      ids.forEach(each -> named.put(each, each));
    }
    return named.get(id) != null;
  }

  /** This answer as it would be now that a change has taken one record out of it. */
  public Listing without(String id) {
    List<String> others = new ArrayList<>(ids);
    others.remove(id);
    return new Listing(asked, others, Math.max(-1, total - 1), next);
  }

  public String text() {
    return Format.envelope(asked)
        .put("ids", Fields.array(ids))
        .put("total", total)
        .put("next", Fields.optional(next))
        .build()
        .toString();
  }
}
