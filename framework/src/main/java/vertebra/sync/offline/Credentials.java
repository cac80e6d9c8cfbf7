package vertebra.sync.offline;

import vertebra.state.Variable;

/** Whether the user must sign in again, and whether this tab sends nothing until then. */
final class Credentials {
  private final Variable<Boolean> needed = new Variable<>(false);
  private boolean paused;

  /** Counted, so that the refusal of a request with the old credentials does not pause again. */
  private int renewals;

  /** Observable. */
  boolean areNeeded() {
    return needed.get();
  }

  boolean isPaused() {
    return paused;
  }

  int renewals() {
    return renewals;
  }

  void refused(Throwable failure) {
    paused |= Outcomes.pauses(failure);
    needed.set(true);
  }

  /** Notes that the API has been reached. */
  void accepted() {
    needed.set(paused);
  }

  void renew() {
    renewals++;
    paused = false;
    needed.set(false);
  }
}
