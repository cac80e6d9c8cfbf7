package vertebra.simulation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Holds each device's writes to their order. Only one that was held up may be passed. */
final class Order {
  private final World world;
  private final List<Edit> edits;

  /** Each pair of a contact and a group that it may be in. */
  private final Set<String> memberships;

  /** Each pair of a device and a record that may still have a write held. */
  private final Set<String> holds = new HashSet<>();

  Order(World world, List<Edit> edits, Set<String> memberships) {
    this.world = world;
    this.edits = edits;
    this.memberships = memberships;
  }

  /** Notes that a write to {@code record} has stepped aside, and with it all that wait for it. */
  void held(Device device, String record) {
    for (Edit edit : edits) {
      if (edit.tab.device == device && edit.appliedAt < 0 && dependsOn(edit.record, record)) {
        edit.wasHeld = true;
      }
    }
    holds.add(device.name + " " + record);
  }

  /** A write joins those that are held, for as long as the device has any write queued. */
  void begun(Edit edit) {
    String device = edit.tab.device.name + " ";
    if (!holds.isEmpty() && edit.tab.device.disk.list("outbox/write/").value().isEmpty()) {
      holds.removeIf(hold -> hold.startsWith(device));
    }
    for (String hold : holds) {
      edit.wasHeld |=
          hold.startsWith(device) && dependsOn(edit.record, hold.substring(device.length()));
    }
  }

  void check(Edit earlier, Edit later) {
    boolean passed =
        later.tab.device == earlier.tab.device
            && later.started > earlier.accepted
            && later.appliedAt >= 0
            && later.appliedAt < earlier.appliedAt;
    // A retry takes its record's later changes along, so those may pass other records too.
    boolean sameQueue =
        later.record.equals(earlier.record) && later.underLastingId == earlier.underLastingId;
    world.referee.require(
        !passed || (!sameQueue && (earlier.wasHeld || later.wasHeld)),
        () -> "Out of order: " + later + " overtook " + earlier);
  }

  private boolean dependsOn(String record, String other) {
    return record.equals(other) || memberships.contains(record + " " + other);
  }
}
