package vertebra.state.internal;

import vertebra.event.Subscription;

/** Records which signals a piece of code reads, and hears when one of them may have changed. */
public abstract class Observer extends Subscription {
  /** Names the current run, uniquely among all observers. */
  int run;

  /** Set by a change upstream, and cleared when the observer checks or runs again. */
  boolean stale;

  /** False while sources must hold no reference to this observer. */
  private boolean subscribed = true;

  private Link firstSource;

  /** The link that the current run read last. Those after it are left from the run before. */
  private Link cursor;

  /** An observer that has read nothing. */
  protected Observer() {}

  /** Whether the last run read anything that can change. */
  public final boolean hasSources() {
    return firstSource != null;
  }

  /** Called once when a source may have changed. It must run no user code. */
  protected abstract void onStale();

  /** Starts recording reads. Pass the result to {@link #endRun}, in a {@code finally}. */
  protected final Observer beginRun() {
    Graph graph = Graph.current();
    Observer outer = graph.observer;
    graph.observer = this;
    run = Graph.RUNS.next();
    cursor = null;
    stale = false;
    return outer;
  }

  /** Stops recording, and drops the sources that this run did not read. */
  protected final void endRun(Observer outer) {
    Graph.current().observer = outer;
    Link unread = cursor == null ? firstSource : cursor.nextSource;
    if (cursor == null) {
      firstSource = null;
    } else {
      cursor.nextSource = null;
    }
    for (; subscribed && unread != null; unread = unread.nextSource) {
      unread.source.removeObserver(unread);
    }
  }

  @Override
  protected void onClose() {
    setSubscribed(false);
    firstSource = null;
    cursor = null;
  }

  final void markStale() {
    if (!stale) {
      stale = true;
      onStale();
    }
  }

  final void read(Signal source) {
    Link link = cursor == null ? firstSource : cursor.nextSource;
    if (link == null || link.source != source) {
      link = new Link(source, this, link);
      if (cursor == null) {
        firstSource = link;
      } else {
        cursor.nextSource = link;
      }
      if (subscribed) {
        source.addObserver(link);
      }
    }
    link.version = source.version;
    cursor = link;
  }

  final boolean sourcesChanged() {
    stale = false;
    for (Link link = firstSource; link != null; link = link.nextSource) {
      if (link.source.changedSince(link.version)) {
        return true;
      }
    }
    return false;
  }

  final void setSubscribed(boolean wanted) {
    if (subscribed != wanted) {
      subscribed = wanted;
      for (Link link = firstSource; link != null; link = link.nextSource) {
        if (wanted) {
          link.source.addObserver(link);
        } else {
          link.source.removeObserver(link);
        }
      }
    }
  }
}
