package vertebra.model;

import java.util.List;

/**
 * The state that a model would have if a change were applied. Rules read this, since the model
 * itself keeps its old values until they pass.
 *
 * <pre>{@code
 * check(end, trip -> trip.get(end) >= trip.get(start), "The end cannot come before the start.");
 * }</pre>
 */
public final class Candidate {
  /** Null for the model as it stands. */
  private final List<Assignment<?>> assignments;

  /** Whether nested models are to show the errors that their rules find. */
  final boolean showsErrors;

  Candidate(List<Assignment<?>> assignments, boolean showsErrors) {
    this.showsErrors = showsErrors;
    this.assignments = assignments;
  }

  /** The value that {@code attribute} would have. */
  @SuppressWarnings("unchecked") // An assignment's value has its attribute's type.
  public <T> T get(Attribute<T> attribute) {
    for (int i = assignments == null ? 0 : assignments.size(); i > 0; i--) {
      if (assignments.get(i - 1).attribute == attribute) {
        return (T) assignments.get(i - 1).value;
      }
    }
    return attribute.value;
  }
}
