package vertebra.sync.offline.internal.cache;

import java.util.List;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.internal.Table;
import vertebra.model.LiveList;
import vertebra.model.Query;
import vertebra.model.internal.Lists;
import vertebra.state.Clock;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.Listing;
import vertebra.sync.offline.internal.format.Parts;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/** Remembers which records of a long collection to show first, before the rest is read. */
public final class FirstScreen {
  private static final int MOST_RECORDS = 50;

  /** A list that is filling changes many times before it is worth remembering. */
  private static final double QUIET_MILLIS = 300;

  private final Tab tab;
  private final TabStorage storage;
  private final Stamps stamps;
  private final Cache cache;
  private int lists;
  private String storedIds;
  private Subscription timer;

  FirstScreen(Tab tab, TabStorage storage, Stamps stamps, Cache cache) {
    this.tab = tab;
    this.storage = storage;
    this.stamps = stamps;
    this.cache = cache;
  }

  static String keyIn(Cache cache) {
    return cache.prefix + "first";
  }

  /** Has the first members of {@code list} be the ones, until the result is closed. */
  public Subscription follow(LiveList<?> list) {
    lists++;
    Owner following = new Owner();
    following.own(Subscription.of(() -> lists--));
    following.own(
        list.follow(
            update -> {
              if (timer != null) {
                timer.close();
              }
              timer = following.own(Clock.current().after(QUIET_MILLIS, () -> store(list)));
            }));
    return tab.own(following);
  }

  /** Without a list to follow, adds the first that the server has listed to {@code changes}. */
  void addListed(Listing whole, List<KeyValue> changes) {
    if (lists == 0 && whole.ids.size() > Parts.size()) {
      changes.add(
          KeyValue.of(keyIn(cache), Format.naming(whole.asked, whole.ids.subList(0, count()))));
    }
  }

  private void store(LiveList<?> list) {
    Listing whole = cache.listing(Query.all());
    if (!cache.isWhole() || cache.size() <= Parts.size()) {
      return;
    }
    Table<String, String> first = Table.create();
    list.first(count()).forEach(member -> first.put(member.id(), member.id()));
    // In the order of the whole, so that the rest can join between them and none has to move.
    List<String> ids = Lists.select(whole.ids, id -> first.get(id) != null);
    List<String> later =
        Lists.select(
            first.values(), id -> id != null && cache.record(id) != null && !whole.names(id));
    later.sort((a, b) -> Double.compare(cache.get(a).since, cache.get(b).since));
    ids.addAll(later);
    if (!ids.toString().equals(storedIds)) {
      storedIds = ids.toString();
      KeyValue entry = KeyValue.of(keyIn(cache), Format.naming(stamps.next(), ids));
      storage
          .inTurn(() -> cache.isWhole() ? storage.write(List.of(entry)) : Loop.done())
          .recover(storage::reportCacheFailure);
    }
  }

  private static int count() {
    return Math.min(MOST_RECORDS, Parts.size());
  }
}
