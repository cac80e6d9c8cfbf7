package vertebra.model;

/**
 * A failure that blames attributes, such as a server's 422. When a write fails with one, its errors
 * are on the model before anyone hears of the failure.
 *
 * <pre>{@code
 * final class NameTaken extends RuntimeException implements Refusal {
 *   public void showOn(Model model) {
 *     ((Boat) model).name.setError("Another boat has this name.");
 *   }
 * }
 * }</pre>
 */
public interface Refusal {
  /** Calls {@link Attribute#setError} on each attribute of {@code model} that is to blame. */
  void showOn(Model model);
}
