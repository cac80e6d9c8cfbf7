package vertebra.model;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import vertebra.event.Owner;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;
import vertebra.model.internal.Ids;
import vertebra.state.Batch;
import vertebra.state.Failures;

/**
 * A field in which the records of one collection, the hosts, carry records of another. It arrives
 * as an unknown field of the host, and is taken from there once the host is a member.
 */
abstract class RelationEmbedding<H extends Model, G extends Model> extends Owner
    implements ListRelation<H> {
  private final Collection<H> hosts;
  private final Collection<G> guests;
  private final String field;

  RelationEmbedding(Collection<H> hosts, Collection<G> guests, String field) {
    this.hosts = hosts;
    this.guests = guests;
    this.field = field;
  }

  /** The records in the field's {@code value}. */
  abstract List<Json> recordsIn(Json value);

  /** Loads the field's {@code value}. */
  abstract void load(H host, Json value, Origin origin);

  final void start() {
    own(hosts.relate(this));
    Batch.batch(() -> hosts.members.toList().forEach(this::received));
  }

  @Override
  public final void offered(Model host, Json record) {
    Json value = host.attributeNamed(field) == null ? record.get(field) : null;
    List<Json> records = value == null ? List.of() : recordsIn(value);
    ListMerge<G> trial = ListMerge.afresh(guests, Origin.LOCAL);
    for (int i = 0; i < records.size(); i++) {
      ListRecord<G> guest = trial.read(records.get(i), Model::parse);
      try {
        guests.checkEmbedded(guest.requireFit().model, guest.fields);
        guest.discard();
      } catch (JsonException e) {
        throw (value.isArray() ? e.within("[" + i + "]") : e).within(field);
      }
    }
  }

  @Override
  public final void received(H host) {
    Json value = host.unknownFields == null ? null : host.unknownFields.get(field);
    if (value != null) {
      sending(host);
      host.notifyObservers();
      load(host, value, host.origin());
    }
  }

  @Override
  public final void sending(H host) {
    if (host.unknownFields != null) {
      JsonBuilder rest = Json.object();
      host.unknownFields.forEach((key, kept) -> rest.put(key, key.equals(field) ? null : kept));
      host.setUnknown(rest.build());
    }
  }

  /**
   * Adds or merges the records in {@code value}, each with the {@code extra} fields, and returns
   * their members. A record that does not fit is reported, runs {@code onMisfit}, and costs only
   * itself.
   */
  final List<G> loadGuests(
      Json value, BiConsumer<JsonBuilder, G> extra, Origin origin, Runnable onMisfit) {
    ListMerge<G> set = new ListMerge<>(guests, Merge.all().withoutRemoving(), origin);
    BiFunction<G, Json, Json> parse =
        (guest, raw) -> {
          Json parsed = guest.parse(raw);
          JsonBuilder fields = Json.object();
          extra.accept(parsed == null ? fields : fields.putAll(parsed), guest);
          Json seen = fields.build();
          Json latest = guests.latest(Ids.of(seen, guest.idAttribute().name), seen, origin);
          return latest == null || latest == seen ? latest : guest.parse(latest);
        };
    for (Json raw : recordsIn(value)) {
      ListRecord<G> record = set.read(raw, parse);
      if (record.fields != null) {
        set.offer(record);
      } else if (record.misfit == null) {
        record.discard();
      } else {
        Failures.report(record.misfit);
        onMisfit.run();
      }
    }
    return set.apply();
  }
}
