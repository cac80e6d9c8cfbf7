package vertebra.browser;

import java.util.List;
import java.util.function.Function;
import vertebra.state.Deferred;
import vertebra.sync.KeyValue;

/** One call on an IndexedDB store. Its outcome is kept back until its transaction has committed. */
final class IndexedDbCall<T> {
  final Deferred<T> result = new Deferred<>();

  /** The key to read before the call runs, or null. */
  final String key;

  /** The prefix to list before the call runs, or null. */
  final String prefix;

  /**
   * In a slice of a listing, the key to go on after, which may be the empty one. Otherwise null.
   */
  String after;

  /** The most entries to list, or 0 for all. */
  int count;

  final boolean writes;

  /** Whether it needs a transaction of its own. */
  boolean alone;

  private final Function<IndexedDbTransaction, T> work;
  private T value;
  private Throwable failure;

  private IndexedDbCall(
      String key, String prefix, boolean writes, Function<IndexedDbTransaction, T> work) {
    this.key = key;
    this.prefix = prefix;
    this.writes = writes;
    this.work = work;
    this.alone = prefix != null;
  }

  static <T> IndexedDbCall<T> reading(
      String key, boolean writes, Function<IndexedDbTransaction, T> work) {
    return new IndexedDbCall<>(key, null, writes, work);
  }

  static IndexedDbCall<List<KeyValue>> listing(String prefix) {
    return new IndexedDbCall<>(null, prefix, false, transaction -> transaction.listed(prefix));
  }

  static IndexedDbCall<List<KeyValue>> slice(String prefix, String after, int count) {
    IndexedDbCall<List<KeyValue>> call = listing(prefix);
    call.after = after;
    call.count = count;
    return call;
  }

  void runIn(IndexedDbTransaction transaction) {
    try {
      value = work.apply(transaction);
      failure = null;
    } catch (Throwable e) {
      failure = e;
    }
  }

  void finish() {
    if (failure == null) {
      result.succeed(value);
    } else {
      result.fail(failure);
    }
  }
}
