package vertebra.model.internal;

import java.util.ArrayList;
import vertebra.event.Subscription;
import vertebra.internal.Table;

/**
 * Says whether a reply is still news. Each read that is out hears what the page learns meanwhile,
 * and holds its reply against that. A collection has one of these, and so has a model that fetches.
 */
public final class News {
  private final ArrayList<Read> out = new ArrayList<>();

  /** Starts a read, whose request is about to go. Close it when it is over. */
  public Read read() {
    Read read = new Read();
    out.add(read);
    return read;
  }

  /** The page has learned something of the record {@code id}, which no reply may undo. */
  public void heardOf(String id) {
    for (int i = 0; id != null && i < out.size(); i++) {
      out.get(i).heardOf.put(id, id);
    }
  }

  /** A write or a deletion has happened, which a record that is on its way may not show. */
  public void outdateReads() {
    out.forEach(read -> read.outdated = true);
  }

  /** A push has come, and nothing tells whether a record that is on its way is older. */
  public void doubtReads() {
    out.forEach(read -> read.doubted = true);
  }

  /** One request, from when it is sent until its reply is applied. */
  public final class Read extends Subscription {
    private final Table<String, String> heardOf = Table.create();
    private boolean outdated;
    private boolean doubted;
    private boolean overtaken;

    /** Whether the page has later news of this record than the reply brings. */
    public boolean isStaleFor(String id) {
      return heardOf.get(id) != null;
    }

    public boolean isOutdated() {
      return outdated;
    }

    public boolean isDoubted() {
      return doubted;
    }

    /** Whether no later read has been applied. If so, this one overtakes the earlier ones. */
    public boolean takeLead() {
      for (int i = out.indexOf(this) - 1; i >= 0; i--) {
        out.get(i).overtaken = true;
      }
      return !overtaken;
    }

    @Override
    protected void onClose() {
      out.remove(this);
    }
  }
}
