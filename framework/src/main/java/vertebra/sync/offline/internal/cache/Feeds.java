package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Feed;
import vertebra.model.Query;
import vertebra.model.internal.Ids;
import vertebra.state.Failures;
import vertebra.state.internal.Signal;
import vertebra.sync.offline.internal.format.Alias;

/** The collections and bindings that follow one adapter. One that throws does not stop the rest. */
public final class Feeds {
  private final String name;
  private final Supplier<Subscription> watchRemote;
  private final List<Feed> feeds = new ArrayList<>();

  /** One for each record, so that a write wakes its own row's bindings and no others. */
  private final Map<String, Signal> signals = new HashMap<>();

  private Subscription pushes;
  private String idName;

  Feeds(String name, Supplier<Subscription> watchRemote) {
    this.name = name;
    this.watchRemote = watchRemote;
  }

  public Subscription add(Feed feed) {
    feeds.add(feed);
    if (feeds.size() == 1) {
      pushes = watchRemote.get();
    }
    return Subscription.of(
        () -> {
          feeds.remove(feed);
          if (feeds.isEmpty()) {
            pushes.close();
          }
        });
  }

  public String idName() {
    if (idName == null && !feeds.isEmpty()) {
      idName = feeds.get(0).idName();
    }
    return idName == null ? "id" : idName;
  }

  /** The record as a model would send it, so that it compares with what a model has written. */
  public Json asSent(Json record) {
    return feeds.isEmpty() ? record : feeds.get(0).asSent(record);
  }

  boolean has(String id) {
    boolean found = false;
    for (Feed feed : feeds) {
      found |= feed.has(id);
    }
    return found;
  }

  public void rename(Alias alias) {
    tell(feed -> feed.rename(alias.temporary, alias.id));
    stateChanged(alias.temporary);
    stateChanged(Ids.text(alias.id));
  }

  public void fail(String id, Throwable failure) {
    tell(feed -> feed.fail(id, failure));
  }

  public void trackState(String id) {
    Signal signal = Signal.tracked(signals.get(id));
    if (signal != null) {
      signals.put(id, signal);
    }
  }

  public void stateChanged(String id) {
    Signal.changedIfTracked(signals.get(id));
  }

  /** The first pages' queries in the collections' latest fetches. */
  List<Query> queries() {
    List<Query> queries = new ArrayList<>();
    feeds.forEach(feed -> queries.add(feed.query()));
    queries.removeIf(Objects::isNull);
    return queries;
  }

  /** The record's id. If it has none, that is reported, and this gives null. */
  public String idOf(Json record) {
    String idName = idName();
    String id = Ids.of(record, idName);
    if (id == null) {
      Failures.report(
          JsonException.expected("a record of " + name + " with \"" + idName + "\"", record));
    }
    return id;
  }

  void tell(Consumer<Feed> news) {
    for (Feed feed : new ArrayList<>(feeds)) {
      try {
        news.accept(feed);
      } catch (RuntimeException e) {
        Failures.report(e);
      }
    }
  }
}
