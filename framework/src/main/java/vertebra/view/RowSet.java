package vertebra.view;

import java.util.function.BiConsumer;

/** The rows of a list, as a {@link Selection} needs them. */
interface RowSet<M> {
  /** The open row of {@code model}, or null. */
  View of(M model);

  void forEach(BiConsumer<View, M> action);

  /** Tells {@code listener}, and no former one, of each new row. Null tells nobody. */
  void onRow(BiConsumer<View, M> listener);

  /** Scrolls the row of {@code model} into sight. */
  void reveal(M model);

  /** How many rows a Page key moves by, or 0 to leave those keys to the browser. */
  int pageSize();
}
