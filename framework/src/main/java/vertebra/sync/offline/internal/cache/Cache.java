package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import vertebra.json.Json;
import vertebra.model.Query;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.Listing;
import vertebra.sync.offline.internal.format.Queries;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.queue.Aliases;

/** One collection's copy of what the server holds. No queued write and no temporary id is in it. */
public final class Cache {
  private static final double ECHO_TIME = 60 * Stamps.SECOND;

  private final Format format;
  private final Stamps stamps;
  private final Aliases aliases;

  /** The start of every key of this collection. */
  final String prefix;

  private final Consumer<String> doubt;
  private final String keyOfAll;
  private final Map<String, Snapshot> snapshots = new LinkedHashMap<>();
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
    keyOfAll = listingKey(Query.all());
  }

  public String recordKey(String id) {
    return prefix + "record/" + id;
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
    return new ArrayList<>(snapshots.values());
  }

  Listing listing(Query query) {
    return listings.get(listingKey(query));
  }

  /** Whether the server has listed all its records at once, and so the cache has them all. */
  boolean isWhole() {
    Listing all = listings.get(keyOfAll);
    return all != null && all.isWhole(Query.all());
  }

  /** Takes a listing unless a later one is held, and says whether it did. */
  boolean learnListing(String key, Listing listing) {
    Listing held = listings.get(key);
    boolean later = stamps.counts(listing.asked) && (held == null || held.asked < listing.asked);
    if (later) {
      listings.put(key, listing);
    }
    return later;
  }

  /** The snapshot in a stored entry, or null if it holds none that can be read. */
  public Snapshot decode(KeyValue entry) {
    String start = recordKey("");
    Snapshot snapshot =
        entry.key().startsWith(start)
            ? format.read(
                entry, value -> Snapshot.decode(entry.key().substring(start.length()), value))
            : null;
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
    if (isUnlisted(news) && news.asked < listings.get(keyOfAll).asked) {
      // The reply was on its way while the list was made, so the record may be gone again.
      doubt.accept(news.id);
    }
    if (held != null) {
      if (held.record != null && news.record != null) {
        shortenListings(held.record, news);
      }
      news.succeed(held);
    }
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

  /** Adds to {@code changes} what storage lacks of the record {@code id}, and of its listings. */
  public void addIfUnstored(String id, List<KeyValue> changes) {
    Snapshot snapshot = snapshots.get(id);
    if (snapshot != null && !snapshot.stored && !format.isNewer(recordKey(id))) {
      changes.add(KeyValue.of(recordKey(id), snapshot.text(format)));
    }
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

  public void markStored(String id) {
    if (snapshots.containsKey(id)) {
      snapshots.get(id).setStored(true);
    }
  }

  /** Forgets all that was asked for up to {@code stamp}, and returns the ids of those records. */
  public List<String> forgetUpTo(double stamp) {
    List<String> ids = new ArrayList<>();
    for (Snapshot snapshot : all()) {
      if (snapshot.asked <= stamp) {
        snapshots.remove(snapshot.id);
        ids.add(snapshot.id);
      }
    }
    listings.values().removeIf(listing -> listing.asked <= stamp);
    return ids;
  }

  /**
   * Whether a later list of all records lacks this one. The tab that stored the list marked as
   * deleted only the records that it knew of, and may never have heard of this.
   */
  private boolean isOutlisted(Snapshot snapshot) {
    return isUnlisted(snapshot) && snapshot.answered < listings.get(keyOfAll).asked;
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
    return snapshot.record != null && isWhole() && !listings.get(keyOfAll).names(snapshot.id);
  }

  private Snapshot deletedByList(String id) {
    double asked = listings.get(keyOfAll).asked;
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
