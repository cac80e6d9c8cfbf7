package vertebra.sync.internal;

import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.state.Async;

/** A feed that needs to know more about each push than a collection does. */
public interface PushFeed {
  /**
   * Called in place of the feed's {@code put} and {@code remove}. {@code record} holds fields to
   * merge, and is null if the record was destroyed. The version, in the form of an ETag, and the
   * idempotency key of the write that made the change, are null if the server did not tell.
   */
  void pushed(String id, Json record, String version, String idempotencyKey);

  /** Called each time that the live connection is made, which shows that the server is there. */
  default void connected() {}

  /**
   * Called as watching begins. A list that is asked for once a result of {@code turn} has succeeded
   * goes out at once, so the feed can know when it did.
   */
  default void listsWaitFor(Supplier<Async<Void>> turn) {}
}
