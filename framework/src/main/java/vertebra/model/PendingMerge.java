package vertebra.model;

import vertebra.json.Json;

/**
 * A record that waits to be merged into a member. Most records of a refresh say nothing new, so one
 * is decoded only if it differs from its member, now or when its turn comes.
 */
final class PendingMerge<M extends Model> {
  final M member;
  private final Json record;
  private final int round;
  private Incoming decoded;

  /** Throws {@code JsonException} if a value has the wrong type. */
  PendingMerge(M member, Json record) {
    this.member = member;
    this.record = record;
    round = member.round;
    if (!record.isObject() || hasNews()) {
      decode();
    }
  }

  Incoming decode() {
    if (decoded == null) {
      decoded = new Incoming(member, record);
    }
    return decoded;
  }

  void checkEmbedded(LiveList<?> list) {
    if (decoded != null) {
      decoded.checkedBy(list);
    }
  }

  void apply(Origin origin) {
    // A listener, or an earlier record with the same id, may have set the member since.
    if (decoded != null || member.round != round || member.changing || member.unstored) {
      decode().apply(origin);
    } else {
      Changes.applyNothing(member, origin);
    }
  }

  private boolean hasNews() {
    int held = 0;
    for (Attribute<?> each = member.firstAttribute; each != null; each = each.next) {
      Json value = each.local ? null : record.get(each.name);
      if (value != null && !each.edited && value.equals(each.toJson())) {
        held++;
      }
    }
    return held < record.size();
  }
}
