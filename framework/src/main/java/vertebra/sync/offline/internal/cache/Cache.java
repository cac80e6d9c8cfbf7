package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.model.Query;
import vertebra.model.internal.Lists;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.Listing;
import vertebra.sync.offline.internal.format.Queries;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.queue.Aliases;

/** One collection's copy of what the server holds. No queued write and no temporary id is in it. */
public final class Cache {
  private static final int MOST_LISTINGS = 200;
  private static final double ECHO_TIME = 60 * Stamps.SECOND;

  private final Format format;
  private final Stamps stamps;
  private final Aliases aliases;

  /** The start of every key of this collection. */
  final String prefix;

  private final Consumer<String> doubt;
  private final String keyOfAll;
  private final String recordPrefix;
  private final Table<String, Snapshot> snapshots = Table.create();

  /** Ids whose record has changed here since an answer for the whole collection last told of it. */
  private final Set<String> unsettled = new LinkedHashSet<>();

  /** The answer to the query for all, if that named every record; otherwise null. */
  private Listing whole;

  /** How many snapshots have a record. */
  private int size;

  private final Map<String, Listing> listings = new HashMap<>();

  /** Keys of the listings that have lost a record since they were stored. */
  private final Set<String> shortened = new LinkedHashSet<>();

  /** {@code doubt} hears each id of which there are two accounts, and no telling which is later. */
  Cache(String collection, Format format, Stamps stamps, Aliases aliases, Consumer<String> doubt) {
    this.format = format;
    this.stamps = stamps;
    this.aliases = aliases;
    this.doubt = doubt;
    prefix = Format.CACHE + collection + "/";
    recordPrefix = prefix + "record/";
    keyOfAll = listingKey(Query.all());
  }

  public String recordKey(String id) {
    return recordPrefix + id;
  }

  String listingKey(Query query) {
    return listingPrefix() + Queries.toJson(aliases.resolve(query));
  }

  String listingPrefix() {
    return prefix + "list/";
  }

  /** Has the record read again. */
  void doubt(String id) {
    doubt.accept(id);
  }

  public Snapshot get(String id) {
    return snapshots.get(id);
  }

  /** The server's record, or null if there is none or it is not known. */
  public Json record(String id) {
    Snapshot snapshot = snapshots.get(id);
    return snapshot == null ? null : snapshot.record;
  }

  public List<Snapshot> all() {
    return snapshots.values();
  }

  Listing listing(Query query) {
    return listings.get(listingKey(query));
  }

  /** Whether the server has listed all its records at once, and so the cache has them all. */
  boolean isWhole() {
    return whole != null;
  }

  /** How many records there are. */
  int size() {
    return size;
  }

  List<String> unsettled() {
    return new ArrayList<>(unsettled);
  }

  boolean isSettled(String id) {
    return unsettled.isEmpty() || !unsettled.contains(id);
  }

  void unsettle(String id) {
    unsettled.add(id);
  }

  /** The server has said, as part of the whole, that it holds {@code record}, which may be null. */
  void settle(String id, Json record) {
    Snapshot held = snapshots.get(id);
    if (!Objects.equals(record(id), record)) {
      unsettled.add(id);
    } else if (!unsettled.isEmpty() && unsettled.remove(id) && held != null) {
      held.setStored(false);
    }
  }

  /**
   * Forgets the oldest answers beyond the limit, but for those under the {@code shown} keys, and
   * the records that only they named and that are not {@code needed}. Gives the keys of all that is
   * gone.
   */
  List<String> evict(Set<String> shown, Predicate<String> needed) {
    List<String> gone = new ArrayList<>();
    if (listings.size() <= MOST_LISTINGS) {
      return gone;
    }
    gone.addAll(
        Lists.select(
            new ArrayList<>(listings.keySet()),
            key -> !key.equals(keyOfAll) && !shown.contains(key)));
    gone.sort((a, b) -> Double.compare(listings.get(a).asked, listings.get(b).asked));
    gone.subList(Math.min(gone.size(), listings.size() - MOST_LISTINGS), gone.size()).clear();
    Set<String> orphans = new LinkedHashSet<>();
    gone.forEach(key -> orphans.addAll(listings.remove(key).ids));
    for (Listing kept : listings.values()) {
      orphans.removeIf(kept::names);
    }
    for (String id : orphans) {
      if (!isWhole() && record(id) != null && !needed.test(id)) {
        remove(id);
        gone.add(recordKey(id));
      }
    }
    return gone;
  }

  /** Takes a listing unless a later one is held, and says whether it did. */
  boolean learnListing(String key, Listing listing) {
    Listing held = listings.get(key);
    boolean later = stamps.counts(listing.asked) && (held == null || held.asked < listing.asked);
    if (later) {
      listings.put(key, listing);
      if (key.equals(keyOfAll)) {
        whole = listing.isWhole(Query.all()) ? listing : null;
      }
    }
    return later;
  }

  /** Like {@link #learnListing(String, Listing)} for a stored entry, which may be no listing. */
  boolean learnListing(KeyValue entry) {
    Listing listing =
        entry.key().startsWith(listingPrefix()) ? format.read(entry, Listing::decode) : null;
    return listing != null && learnListing(entry.key(), listing);
  }

  /** The id of the record that is stored under {@code key}, or null if it is no record's key. */
  String idAt(String key) {
    return key.startsWith(recordPrefix) ? key.substring(recordPrefix.length()) : null;
  }

  /** The snapshot in a stored entry, or null if it holds none that can be read. */
  Snapshot decode(KeyValue entry) {
    return decode(entry, (id, value) -> {});
  }

  /** The same, showing the entry's value to {@code inspect}. */
  Snapshot decode(KeyValue entry, BiConsumer<String, Json> inspect) {
    String id = idAt(entry.key());
    Function<Json, Snapshot> decoding =
        value -> {
          inspect.accept(id, value);
          return Snapshot.decode(id, value);
        };
    Snapshot snapshot = id == null ? null : format.read(entry, decoding);
    if (snapshot != null) {
      stamps.witness(snapshot.answered);
    }
    return snapshot;
  }

  /** Takes each held record that the list of all has outdated for deleted, and gives their ids. */
  List<String> dropOutlisted() {
    List<String> ids = new ArrayList<>();
    for (Snapshot held : all()) {
      if (isOutlisted(held) && learn(held)) {
        ids.add(held.id);
      }
    }
    return ids;
  }

  /** Takes {@code told} unless what is held may be later. Returns whether the record changed. */
  public boolean learn(Snapshot told) {
    boolean changed = load(told);
    if (changed) {
      unsettled.add(told.id);
    }
    return changed;
  }

  /** Like {@link #learn}, for what the caller knows to be settled, or will say is not. */
  boolean load(Snapshot told) {
    Snapshot news = isOutlisted(told) ? deletedByList(told.id) : told;
    Snapshot held = snapshots.get(news.id);
    if (!stamps.counts(news.asked)) {
      return false;
    }
    if (held != null && Objects.equals(held.record, news.record)) {
      held.confirm(news);
      return false;
    }
    if (held != null && !supersedes(news, held)) {
      return false;
    }
    if (isUnlisted(news) && news.asked < whole.asked) {
      // The reply was on its way while the list was made, so the record may be gone again.
      doubt.accept(news.id);
    }
    if (held != null) {
      if (held.record != null && news.record != null) {
        shortenListings(held.record, news);
      }
      news.succeed(held);
    }
    size += (news.record == null ? 0 : 1) - (held == null || held.record == null ? 0 : 1);
    snapshots.put(news.id, news);
    return true;
  }

  /** Notes that a write from this browser has changed the record, so older pushes may yet come. */
  public void expectEcho(String id) {
    Snapshot held = snapshots.get(id);
    if (held != null && !held.pushedHere) {
      held.expectEchoUntil(stamps.next() + ECHO_TIME);
    }
  }

  /** Whether storage lacks what is held of this record, and may be given it. */
  boolean isUnstored(String id) {
    Snapshot snapshot = snapshots.get(id);
    return snapshot != null && !snapshot.stored && !format.isNewer(recordKey(id));
  }

  /** Adds to {@code changes} the listings that have lost a record since they were stored. */
  void addShortened(List<KeyValue> changes) {
    for (String key : shortened) {
      if (listings.containsKey(key) && !format.isNewer(key)) {
        changes.add(KeyValue.of(key, listings.get(key).text()));
      }
    }
    shortened.clear();
  }

  /** If another tab has stored something else than is held here, the next refresh mends that. */
  void noteInStorage(Snapshot found) {
    Snapshot held = snapshots.get(found.id);
    if (held != null) {
      held.setStored(Objects.equals(held.record, found.record));
    }
  }

  void setStored(String id, boolean stored) {
    if (snapshots.get(id) != null) {
      snapshots.get(id).setStored(stored);
    }
  }

  /** Forgets all that was asked for up to {@code stamp}, and returns the ids of those records. */
  public List<String> forgetUpTo(double stamp) {
    List<String> ids = new ArrayList<>();
    for (Snapshot snapshot : all()) {
      if (snapshot.asked <= stamp) {
        remove(snapshot.id);
        ids.add(snapshot.id);
      }
      // What stays may be stored under an older stamp, and so go with the rest.
      snapshot.setStored(false);
    }
    listings.values().removeIf(listing -> listing.asked <= stamp);
    whole = listings.containsKey(keyOfAll) ? whole : null;
    return ids;
  }

  private void remove(String id) {
    size -= record(id) == null ? 0 : 1;
    snapshots.remove(id);
    unsettled.remove(id);
  }

  /**
   * Whether a later list of all records lacks this one. The tab that stored the list marked as
   * deleted only the records that it knew of, and may never have heard of this.
   */
  private boolean isOutlisted(Snapshot snapshot) {
    return isUnlisted(snapshot) && snapshot.answered < whole.asked;
  }

  /** Takes a changed record out of the earlier answers to queries that it has stopped matching. */
  private void shortenListings(Json before, Snapshot news) {
    double changed = news.cameBy(Snapshot.FETCH) ? news.asked : news.answered;
    for (String key : new ArrayList<>(listings.keySet())) {
      Listing listing = listings.get(key);
      if (!key.equals(keyOfAll) && listing.asked < changed && listing.names(news.id)) {
        Query query = Queries.fromJson(Json.parse(key.substring(listingPrefix().length())));
        if (Queries.stopsMatching(query, before, news.record)) {
          listings.put(key, listing.without(news.id));
          shortened.add(key);
        }
      }
    }
  }

  private boolean isUnlisted(Snapshot snapshot) {
    return snapshot.record != null && isWhole() && !whole.names(snapshot.id);
  }

  private Snapshot deletedByList(String id) {
    double asked = whole.asked;
    return new Snapshot(id, null, null, Snapshot.FETCH, asked, asked);
  }

  private boolean supersedes(Snapshot news, Snapshot held) {
    // A fetch that began later is believed even so: the server may have been restored from a
    // backup.
    if (news.isRankedWith(held) && !(news.cameBy(Snapshot.FETCH) && news.asked >= held.answered)) {
      return news.rank() > held.rank();
    }
    if (news.answered <= held.asked) {
      return false;
    }
    boolean beforeEcho = news.cameBy(Snapshot.PUSH) && news.answered < held.echoDue;
    if (news.asked >= held.answered && !beforeEcho) {
      return true;
    }
    if (news.cameBy(Snapshot.FETCH) && held.cameBy(Snapshot.FETCH)) {
      // Asking again here could go on for ever between two tabs, if a field holds the time.
      return news.asked > held.asked;
    }
    doubt.accept(news.id);
    return news.cameBy(Snapshot.WRITE);
  }
}
