package vertebra.state.internal;

/**
 * One edge of the graph: a node in its observer's list of sources and its source's of observers.
 */
final class Link {
  final Signal source;
  final Observer observer;

  /** The source's version when the observer last read it. */
  int version;

  Link nextSource;
  Link previousObserver;
  Link nextObserver;

  Link(Signal source, Observer observer, Link nextSource) {
    this.source = source;
    this.observer = observer;
    this.nextSource = nextSource;
  }
}
