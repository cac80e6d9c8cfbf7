package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.List;
import vertebra.json.Json;
import vertebra.model.Write;
import vertebra.state.Async;

/**
 * What the app can do about a write that is set aside. Each decision holds only if the stored write
 * is still as the app saw it, so two tabs that decide at once cannot both have their way.
 */
final class Decisions {
  private final Engine engine;

  Decisions(Engine engine) {
    this.engine = engine;
  }

  /** Queues the write again, with the changes that were since saved to the same record. */
  Async<Void> retry(QueuedWrite seen) {
    QueuedWrite both = withLaterWrites(seen);
    if (seen.isCreate() && both.kind == Write.Kind.DELETE) {
      return discard(seen);
    }
    QueuedWrite next = both.withRefusal(null).withClashes(null);
    return engine
        .journal
        .amend(seen.key, stored -> stored.isSameAs(seen) ? next : stored)
        .then(stored -> next.isSameAs(stored) ? engine.journal.remove(next.absorbed) : Loop.done());
  }

  /** Drops the write. Later writes to a record that was never created go with it. */
  Async<Void> discard(QueuedWrite seen) {
    List<String> others = new ArrayList<>(seen.absorbed);
    Chain chain = engine.queue.chain(seen);
    if (seen.isCreate() && chain != null) {
      chain.writes.tailSet(seen, false).forEach(later -> others.add(later.key));
    }
    boolean[] dropped = {false};
    return engine
        .journal
        .amend(
            seen.key,
            stored -> {
              dropped[0] = stored.isSameAs(seen);
              return dropped[0] ? null : stored;
            })
        .then(
            gone ->
                dropped[0]
                    ? engine.journal.remove(others).then(removed -> rebaseWithout(seen))
                    : Loop.done());
  }

  /** Settles one attribute of a conflict. The write goes on once all are settled. */
  Async<Void> resolve(String key, Conflict seen, Json chosen) {
    String name = seen.attributeName();
    return engine
        .journal
        .amend(
            key,
            stored ->
                seen.standsIn(stored)
                    ? stored
                        .withChange(name, seen.theirs(), chosen)
                        .withClashes(Fields.with(stored.clashes, name, null))
                    : stored)
        .map(stored -> null);
  }

  /** A later edit that began from a discarded value would otherwise clash with the server's. */
  private Async<Void> rebaseWithout(QueuedWrite discarded) {
    Async<Void> rebased = Loop.done();
    for (String name : discarded.changes.keySet()) {
      rebased =
          rebased.then(
              done ->
                  engine.journal.rebase(
                      discarded, name, discarded.changes.get(name), discarded.base.get(name)));
    }
    return rebased;
  }

  private QueuedWrite withLaterWrites(QueuedWrite head) {
    Chain chain = engine.queue.chain(head);
    QueuedWrite both = head;
    if (chain == null || head.attempt != null) {
      return both;
    }
    for (QueuedWrite later : chain.writes.tailSet(head, false)) {
      if (!head.absorbed.contains(later.key)) {
        if (both.kind == Write.Kind.DELETE || !canMoveAhead(later) || !buildsOn(both, later)) {
          break;
        }
        both = both.absorbing(later);
      }
    }
    return both;
  }

  /** An edit made in another tab, unaware of {@code earlier}, must meet it as a conflict. */
  private boolean buildsOn(QueuedWrite earlier, QueuedWrite later) {
    Json seen = engine.aliases.resolve(later.base);
    boolean aware = true;
    for (String name : later.changes.keySet()) {
      aware &=
          !earlier.changes.containsKey(name)
              || Fields.alike(engine.aliases.resolve(earlier.changes.get(name)), seen.get(name));
    }
    return aware;
  }

  /** A write that waits for a create which itself waits could end up waiting for itself. */
  private boolean canMoveAhead(QueuedWrite write) {
    boolean free = !write.isCreate() && !write.isSetAside() && write.attempt == null;
    for (QueuedWrite create : engine.queue.prerequisitesOf(write)) {
      free &= engine.queue.prerequisitesOf(create).isEmpty();
    }
    return free;
  }
}
