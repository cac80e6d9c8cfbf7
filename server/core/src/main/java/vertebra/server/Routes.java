package vertebra.server;

import java.util.Collection;
import java.util.function.Supplier;

/** Sends a call to the resource and the operation that it names. */
record Routes(Backend backend, Collection<Records> resources, long largestPage) {
  Answer answer(Call call) {
    String path = call.path().replaceFirst("/$", "");
    for (Records records : resources) {
      if (path.equals(records.topic.path())) {
        return offeringBatches(call, () -> collection(call, records));
      }
    }
    int slash = Math.max(path.lastIndexOf('/'), 0);
    for (Records records : resources) {
      if (path.substring(0, slash).equals(records.topic.path())) {
        String id = Texts.decodedSegment(path.substring(slash + 1));
        return offeringBatches(call, () -> member(call, records, id));
      }
    }
    throw new Problem(404, "The API has no such address.");
  }

  private Answer offeringBatches(Call call, Supplier<Answer> answer) {
    return Backend.answering(answer).withHeader(Backend.BATCH_HEADER, backend.batchOffer(call));
  }

  private Answer collection(Call call, Records records) {
    return switch (call.method()) {
      case "GET", "HEAD" -> {
        // First, so that no change can fall between the list and the log.
        String changes = backend.changesUrl(records.topic.name(), call);
        yield new Reads(records, largestPage)
            .list(call)
            .withHeader(Backend.CHANGES_HEADER, changes)
            .unlessKnownTo(call);
      }
      case "POST" -> withBody(call, () -> new Writes(records).create(call));
      default -> takesOnly("GET, HEAD, POST");
    };
  }

  private Answer member(Call call, Records records, String id) {
    return switch (call.method()) {
      case "GET", "HEAD" -> new Reads(records, largestPage).one(call, id);
      case "PUT", "PATCH" -> withBody(call, () -> new Writes(records).update(call, id));
      case "DELETE" -> backend.once(call, () -> new Writes(records).delete(call, id));
      default -> takesOnly("DELETE, GET, HEAD, PATCH, PUT");
    };
  }

  /** A body that cannot be read is refused before it can use up a key. */
  private Answer withBody(Call call, Supplier<Answer> write) {
    call.json();
    return backend.once(call, write);
  }

  private static Answer takesOnly(String methods) {
    return new Problem(405, "This address takes only " + methods + ".")
        .toAnswer()
        .withHeader("Allow", methods);
  }
}
