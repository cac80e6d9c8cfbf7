package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Feed;
import vertebra.model.Origin;
import vertebra.model.Query;
import vertebra.state.Failures;
import vertebra.state.internal.Signal;

/** The collections and bindings that follow one replica. One that throws does not stop the rest. */
final class Audience {
  private final Engine engine;
  private final Replica replica;
  private final List<Feed> feeds = new ArrayList<>();

  /** One for each record, so that a write wakes its own row's bindings and no others. */
  private final Map<String, Signal> signals = new HashMap<>();

  private Subscription pushes;
  private String idName;

  Audience(Engine engine, Replica replica) {
    this.engine = engine;
    this.replica = replica;
  }

  Subscription add(Feed feed) {
    feeds.add(feed);
    if (feeds.size() == 1) {
      pushes = engine.own(replica.remote.watch(new Pushes(engine, replica)));
    }
    return Subscription.of(
        () -> {
          feeds.remove(feed);
          if (feeds.isEmpty()) {
            pushes.close();
          }
        });
  }

  String idName() {
    if (idName == null && !feeds.isEmpty()) {
      idName = feeds.get(0).idName();
    }
    return idName == null ? "id" : idName;
  }

  /** The record as a model would send it, so that it compares with what a model has written. */
  Json asSent(Json record) {
    return feeds.isEmpty() ? record : feeds.get(0).asSent(record);
  }

  boolean has(String id) {
    boolean found = false;
    for (Feed feed : feeds) {
      found |= feed.has(id);
    }
    return found;
  }

  /** The distinct queries that the collections show. */
  List<Query> queries() {
    Map<String, Query> queries = new LinkedHashMap<>();
    for (Feed feed : feeds) {
      if (feed.query() != null) {
        queries.put(replica.cache.listingKey(feed.query()), feed.query());
      }
    }
    return new ArrayList<>(queries.values());
  }

  /** Brings the member with this id up to date. With {@code admit}, a new one may join. */
  void show(String id, Origin origin, boolean admit) {
    if (!admit && !has(id)) {
      return;
    }
    Json record = replica.view(id);
    tell(
        feed -> {
          if (record == null) {
            feed.remove(id);
          } else if (feed.has(id) || (admit && mayList(feed.query(), record))) {
            feed.replace(record, origin);
          }
        });
  }

  /** Shows the member with this id as it is, but for {@code values}. */
  void showWith(String id, Map<String, Json> values) {
    Json record = replica.view(id);
    tell(
        feed -> {
          if (record != null && feed.has(id)) {
            feed.replace(Fields.changed(record, values), Origin.STORAGE);
          }
        });
  }

  /** Gives a new answer to the collections that show the listing under {@code key}. */
  void relist(String key, Origin origin) {
    tell(
        feed -> {
          if (feed.query() != null
              && replica.cache.listingKey(feed.query()).equals(key)
              && replica.cache.listing(feed.query()) != null) {
            Query query = Queries.resolve(feed.query(), engine.aliases);
            feed.refresh(replica.page(query, replica.cache.listing(query), origin));
          }
        });
  }

  void rename(Alias alias) {
    tell(feed -> feed.rename(alias.temporary, alias.id));
    stateChanged(alias.temporary);
    stateChanged(Fields.text(alias.id));
  }

  void fail(String id, Throwable failure) {
    tell(feed -> feed.fail(id, failure));
  }

  void trackState(String id) {
    Signal signal = Signal.tracked(signals.get(id));
    if (signal != null) {
      signals.put(id, signal);
    }
  }

  void stateChanged(String id) {
    Signal.changedIfTracked(signals.get(id));
  }

  private boolean mayList(Query query, Json record) {
    return query == null || Queries.mayList(Queries.resolve(query, engine.aliases), record);
  }

  private void tell(Consumer<Feed> news) {
    for (Feed feed : new ArrayList<>(feeds)) {
      try {
        news.accept(feed);
      } catch (RuntimeException e) {
        Failures.report(e);
      }
    }
  }
}
