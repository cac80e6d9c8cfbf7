package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.model.Page;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.model.internal.Lists;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Deferred;
import vertebra.sync.internal.EntityTags;
import vertebra.sync.internal.IdempotencyKeys;

/**
 * Puts one channel's pushes in order with the replies to our own requests, which travel another
 * way. A push about a record waits while a request about it is out, so that a late reply cannot
 * undo it, and the echo of a create finds its model with the id already. Then, if its version is
 * lower than one we have seen, it is dropped.
 */
final class PushOrder {

  /** The version of a record that we deleted, until the server's own word of that arrives. */
  private static final double DELETED = Double.POSITIVE_INFINITY;

  private final BiConsumer<String, LiveMessage> deliver;

  /** Every record known to exist on the server, with its highest version. */
  private Table<String, Double> versions = Table.create();

  private final Table<String, Integer> requestsOut = Table.create();

  /** Creates that are out, and whose id only the server knows. */
  private final List<Write> createsOut = new ArrayList<>();

  private final Table<String, List<LiveMessage>> held = Table.create();
  private final Table<String, String> heldIds = Table.create();

  PushOrder(BiConsumer<String, LiveMessage> deliver) {
    this.deliver = deliver;
  }

  void offer(String id, LiveMessage message) {
    if (held.get(id) == null && !mustWait(id, message)) {
      apply(id, message);
      return;
    }
    if (held.get(id) == null) {
      held.put(id, new ArrayList<>());
      heldIds.put(id, id);
    }
    held.get(id).add(message);
  }

  Async<Reply> aroundRead(String id, Supplier<Async<Reply>> send) {
    count(id, 1);
    return around(send, reply -> note(id, reply.version()), () -> count(id, -1));
  }

  Async<Reply> aroundWrite(Write write, Supplier<Async<Reply>> send) {
    return aroundAll(List.of(write), send, reply -> noteReply(write, reply));
  }

  Async<List<Async<Reply>>> aroundWrites(
      List<Write> writes, Supplier<Async<List<Async<Reply>>>> send) {
    return aroundAll(
        writes,
        send,
        outcomes -> {
          for (int i = 0; i < outcomes.size(); i++) {
            Write write = writes.get(i);
            outcomes.get(i).onSuccess(reply -> noteReply(write, reply));
          }
        });
  }

  void noteListed(Page page, String idName) {
    if (page.changes() != null) {
      page.changes().forEach((id, change) -> note(id, change.version()));
    }
    if (page.records() != null && page.records().isArray()) {
      for (Json record : page.records().elements()) {
        String id = RecordIds.of(record, idName);
        if (id != null) {
          note(id, page.versionOf(record));
        }
      }
    }
  }

  /**
   * After a gap, the server may have been restored, or have given an id to another record. A push
   * that still waits would be delivered without its sequel, and so undo the fetch that catches up.
   */
  void forgetBeforeGap() {
    versions = Table.create();
    for (String id : heldIds.values()) {
      held.remove(id);
      heldIds.remove(id);
    }
  }

  private <T> Async<T> aroundAll(List<Write> writes, Supplier<Async<T>> send, Consumer<T> noting) {
    List<Write> creates = Lists.select(writes, write -> write.id() == null);
    List<Write> named = Lists.select(writes, write -> write.id() != null);
    createsOut.addAll(creates);
    named.forEach(write -> count(write.id(), 1));
    return around(
        send,
        noting,
        () -> {
          creates.forEach(createsOut::remove);
          named.forEach(write -> count(write.id(), -1));
          if (!creates.isEmpty()) {
            heldIds.values().forEach(this::release);
          }
        });
  }

  /** Runs {@code afterwards} once the caller has applied the reply. */
  private static <T> Async<T> around(
      Supplier<Async<T>> send, Consumer<T> noting, Runnable afterwards) {
    Async<T> sent = Async.succeeded(send).then(Supplier::get);
    Deferred<T> result = new Deferred<>();
    result.stopOnCancel(sent);
    sent.onSuccess(noting).onSuccess(result::succeed).onFailure(result::fail).onDone(afterwards);
    return result;
  }

  private void count(String id, int change) {
    int out = change + (requestsOut.get(id) == null ? 0 : requestsOut.get(id));
    if (out > 0) {
      requestsOut.put(id, out);
    } else {
      requestsOut.remove(id);
      release(id);
    }
  }

  private void release(String id) {
    List<LiveMessage> messages = held.get(id);
    if (messages != null && !mustWait(id, messages.get(0))) {
      held.remove(id);
      heldIds.remove(id);
      Batch.batch(() -> messages.forEach(message -> apply(id, message)));
    }
  }

  private boolean mustWait(String id, LiveMessage message) {
    if (requestsOut.get(id) != null) {
      return true;
    }
    String key = message.idempotencyKey();
    for (int i = 0; i < createsOut.size() && versions.get(id) == null; i++) {
      String ours = createsOut.get(i).idempotencyKey();
      if (key == null || ours == null || IdempotencyKeys.isEchoOf(ours, key)) {
        return true;
      }
    }
    return false;
  }

  private void apply(String id, LiveMessage message) {
    if (message.record() == null) {
      versions.remove(id);
    } else if (isStale(id, EntityTags.number(message.version()))) {
      return;
    } else {
      note(id, message.version());
    }
    deliver.accept(id, message);
  }

  /** An equal version passes, since a reply may have named it without giving its fields. */
  private boolean isStale(String id, double version) {
    Double known = versions.get(id);
    return known != null
        && (known == DELETED || (version != EntityTags.UNRANKED && version < known));
  }

  private void noteReply(Write write, Reply reply) {
    String id = write.id() != null ? write.id() : RecordIds.of(reply.record(), write.idName());
    if (id == null) {
      return;
    }
    if (write.kind() == Write.Kind.DELETE) {
      versions.put(id, DELETED);
      return;
    }
    if (write.kind() == Write.Kind.CREATE) {
      versions.remove(id);
    }
    note(id, reply.version());
  }

  private void note(String id, String tag) {
    Double known = versions.get(id);
    versions.put(id, Math.max(EntityTags.number(tag), known == null ? EntityTags.UNRANKED : known));
  }
}
