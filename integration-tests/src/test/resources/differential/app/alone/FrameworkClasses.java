package alone;

import static support.Out.print;

import vertebra.event.EventType;
import vertebra.model.Merge;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;

/** Holds the framework's plainest types as Object, and uses nothing else of theirs. */
public final class FrameworkClasses {
  public static void main(String[] args) {
    Object[] values = {
      Merge.all(),
      Query.all(),
      Reply.of(null, Origin.SERVER),
      Reply.of(null, Origin.STORAGE),
      Page.of(null, Origin.SERVER),
      EventType.named("first"),
      EventType.named("second"),
      new Object()
    };
    for (Object each : values) {
      String row = "";
      for (Object other : values) {
        row += (each.getClass() == other.getClass() ? "c" : "-") + (each.equals(other) ? "e" : "-");
      }
      print(row);
    }
  }
}
