package vertebra.model;

import java.util.List;
import java.util.function.BiConsumer;
import vertebra.event.Owner;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;
import vertebra.state.Batch;
import vertebra.state.Failures;

/**
 * A field in which the records of one collection, the hosts, carry records of another. It arrives
 * as an unknown field of the host, and is taken from there once the host is a member.
 */
abstract class Embedded<H extends Model, G extends Model> extends Owner {
  private final Collection<H> hosts;
  private final Collection<G> guests;
  private final String field;

  Embedded(Collection<H> hosts, Collection<G> guests, String field) {
    this.hosts = hosts;
    this.guests = guests;
    this.field = field;
  }

  /** The records in the field's {@code value}. */
  abstract List<Json> recordsIn(Json value);

  /** Loads the field's {@code value}. */
  abstract void load(H host, Json value, Origin origin);

  @SuppressWarnings("unchecked") // A collection tells its relations of its own members.
  final void start() {
    own(hosts.relations().on(ListEvents.OFFERED, this::check));
    own(hosts.relations().on(ListEvents.RECEIVED, host -> take((H) host)));
    own(hosts.relations().on(ListEvents.SENDING, this::removeField));
    Batch.batch(() -> hosts.members.toList().forEach(this::take));
  }

  /**
   * Adds or merges the records in {@code value}, each with the {@code extra} fields, and returns
   * their members. A record that does not fit is reported, runs {@code onMisfit}, and costs only
   * itself.
   */
  final List<G> loadGuests(
      Json value, BiConsumer<JsonBuilder, G> extra, Origin origin, Runnable onMisfit) {
    Reconciliation<G> set = new Reconciliation<>(guests, Merge.all().withoutRemoving(), origin);
    for (Json raw : recordsIn(value)) {
      try {
        G guest = guests.newModel(raw);
        Json parsed = guest.parse(raw);
        JsonBuilder fields = Json.object();
        extra.accept(parsed == null ? fields : fields.putAll(parsed), guest);
        Json seen = fields.build();
        Json latest = latest(guests, Ids.text(seen.get(guest.idAttribute().name)), seen, origin);
        Json record = latest == null || latest == seen ? latest : guest.parse(latest);
        if (record == null) {
          guest.close();
        } else {
          Filling.fill(guest, record, origin);
          set.offer(guest, record);
        }
      } catch (JsonException e) {
        Failures.report(e);
        onMisfit.run();
      }
    }
    return set.apply();
  }

  /**
   * As {@link Adapter#latest}, since a host's copy knows nothing of writes to the record itself.
   */
  static Json latest(Collection<?> collection, String id, Json seen, Origin origin) {
    if (origin == Origin.LOCAL || id == null || collection.sync == null) {
      return seen;
    }
    return collection.sync.deleting.get(id) != null
        ? null
        : collection.sync.adapter.latest(id, seen);
  }

  private void check(Json unknownFields) {
    Json value = unknownFields.get(field);
    List<Json> records = value == null ? List.of() : recordsIn(value);
    for (int i = 0; i < records.size(); i++) {
      try {
        G guest = guests.newModel(records.get(i));
        new Incoming(guest, guest.parse(records.get(i))).checkedBy(guests);
        guest.close();
      } catch (JsonException e) {
        throw (value.isArray() ? e.within("[" + i + "]") : e).within(field);
      }
    }
  }

  private void take(H host) {
    Json value = removeField(host);
    if (value != null) {
      host.notifyObservers();
      load(host, value, host.origin());
    }
  }

  /** Returns the field's value, or null if {@code host} had none. */
  private Json removeField(Model host) {
    Json value = host.unknownFields == null ? null : host.unknownFields.get(field);
    if (value != null) {
      JsonBuilder rest = Json.object();
      host.unknownFields.forEach((key, kept) -> rest.put(key, key.equals(field) ? null : kept));
      host.unknownFields = rest.build();
    }
    return value;
  }
}
