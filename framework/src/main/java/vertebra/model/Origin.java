package vertebra.model;

/**
 * Where a change came from, so that a listener which saves on change does not echo a load.
 *
 * <pre>{@code
 * note.on(ModelEvents.CHANGE, changed -> {
 *   if (changed.origin() == Origin.LOCAL) {
 *     changed.save();
 *   }
 * });
 * }</pre>
 */
public enum Origin {
  /** Code in this page. */
  LOCAL,
  /** A load from the browser's storage. */
  STORAGE,
  /** Another tab of this browser. */
  OTHER_TAB,
  /** A server's reply or push. */
  SERVER
}
