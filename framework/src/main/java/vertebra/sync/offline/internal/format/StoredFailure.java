package vertebra.sync.offline.internal.format;

import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.internal.Ids;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.StatusException;
import vertebra.sync.SyncException;

/** A failure as a write's entry keeps it, under {@code refusal} or {@code setback}. */
public final class StoredFailure {
  private static final int LONGEST_KEPT_BODY = 16_000;
  private static final int LONGEST_BRIEF_MESSAGE = 100;
  private static final String ORPHANED = "This change refers to a record that was discarded";

  private StoredFailure() {}

  public static IllegalStateException orphaned() {
    return new IllegalStateException(
        ORPHANED
            + " before it reached the server. Save it without that reference, or discard it too.");
  }

  /** Without {@code whole}, it fits the entry's spare room. */
  public static JsonBuilder describe(Throwable failure, boolean whole) {
    int status = Outcomes.status(failure);
    JsonBuilder stored = Json.object().put("status", status);
    if (status == 0) {
      String message = String.valueOf(failure.getMessage());
      int length = whole ? message.length() : Math.min(message.length(), LONGEST_BRIEF_MESSAGE);
      return stored.put("message", message.substring(0, length));
    }
    Response response = ((StatusException) failure).response();
    return !whole || response.body().isEmpty() || response.body().length() > LONGEST_KEPT_BODY
        ? stored
        : stored
            .put("body", response.body())
            .put("type", Fields.optional(response.header("Content-Type")));
  }

  /** {@code request} stands for the write in the message. */
  static RuntimeException restore(Json stored, Request request) {
    int status = (int) Fields.number(stored, "status", 0);
    if (status == 0) {
      return new IllegalStateException(Ids.text(stored.get("message")));
    }
    return StatusException.of(
        request,
        Response.of(status, Ids.text(stored.get("body")))
            .withHeader("Content-Type", Ids.text(stored.get("type"))));
  }

  /** What to tell an end user of the {@link QueuedWrite#failure} of {@code write}. */
  public static String userMessage(QueuedWrite write) {
    RuntimeException failure = write.failure();
    if (failure instanceof SyncException) {
      return ((SyncException) failure).userMessage();
    }
    if (String.valueOf(failure.getMessage()).startsWith(ORPHANED)) {
      return "This refers to something that was discarded.";
    }
    return write.attempt == null
        ? "This could not be sent to the server."
        : "The server did not confirm this, so it may not have been saved.";
  }
}
