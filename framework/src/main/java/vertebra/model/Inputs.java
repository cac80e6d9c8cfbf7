package vertebra.model;

import vertebra.state.internal.Observer;

/** Has a derived list catch up when something changes that it read as a whole, such as a bound. */
final class Inputs extends Observer {
  private final DerivedList<?> list;

  Inputs(DerivedList<?> list) {
    this.list = list;
  }

  void read(Runnable reads) {
    Observer outer = beginRun();
    try {
      reads.run();
    } finally {
      endRun(outer);
    }
  }

  @Override
  protected void onStale() {
    list.schedule();
  }
}
