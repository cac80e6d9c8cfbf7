package vertebra.sync;

import java.util.function.Consumer;

/**
 * Turns what a server sends into {@link LiveMessage}s.
 *
 * <pre>{@code
 * LiveFormat format = (text, out) -> {
 *   Json event = Json.parse(text);
 *   out.accept(LiveMessage.changed(event.get("table").asString(), event.get("row")));
 * };
 * }</pre>
 */
@FunctionalInterface
public interface LiveFormat {
  /**
   * Gives {@code out} each message in one frame, if any. What this throws is reported as an
   * unhandled failure, and the connection goes on.
   */
  void read(String text, Consumer<LiveMessage> out);

  /** Vertebra's own format, which the manual describes. */
  static LiveFormat standard() {
    return new StandardFormat();
  }
}
