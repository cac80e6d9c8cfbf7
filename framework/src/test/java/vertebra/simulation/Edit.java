package vertebra.simulation;

import java.util.HashSet;
import java.util.Set;

/** One thing that a user did. Each value is used once in a run, so it shows where it came from. */
final class Edit {
  final Tab tab;

  /** The record's name, which never changes and so outlasts its temporary id. */
  final String record;

  /** Null for a delete. */
  final String field;

  final String value;

  /** The value that the user saw and replaced. */
  final String base;

  final double started;

  /** Values of others that the user has since chosen to overwrite with this one. */
  final Set<String> overruled = new HashSet<>();

  /** Whether the model that the user edited had the server's id. */
  boolean underLastingId;

  /** When the app was told of success, or NaN. */
  double accepted = Double.NaN;

  /** Whether it has been set aside or stalled, or has waited for a write that was. */
  boolean wasHeld;

  /** The place in the server's history, or -1. */
  int appliedAt = -1;

  /** Whether its user put it back, by resolving a conflict, after another value had replaced it. */
  boolean chosenAgain;

  Edit(Tab tab, String record, String field, String value, String base, double started) {
    this.tab = tab;
    this.record = record;
    this.field = field;
    this.value = value;
    this.base = base;
    this.started = started;
  }

  boolean isAccepted() {
    return !Double.isNaN(accepted);
  }

  @Override
  public String toString() {
    return field == null
        ? "the delete of " + record
        : record + "." + field + " = " + value + " (was " + base + ")";
  }
}
