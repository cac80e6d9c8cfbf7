package vertebra.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.model.SyncState;
import vertebra.model.Write;
import vertebra.state.CancelledException;
import vertebra.sync.StatusException;
import vertebra.sync.StorageException;
import vertebra.sync.SyncException;
import vertebra.sync.offline.Conflict;
import vertebra.sync.offline.Item;
import vertebra.sync.offline.ModelServer;
import vertebra.sync.offline.OfflineAdapter;
import vertebra.sync.offline.PendingWrite;
import vertebra.sync.offline.RefusedWrite;

/**
 * Holds the engine to its promises. It sees only what users did and were shown, what went over the
 * network and what the server committed.
 */
final class Referee {
  /** How long after a write the engine looks out for pushes that are older than it. */
  private static final double ECHO_MILLIS = 60_000;

  private static final int TRIES_BEFORE_STALLING = 4;

  /** The first promise broken, or null. */
  String verdict;

  private final World world;
  private final List<Edit> edits = new ArrayList<>();
  private final Map<String, Edit> byValue = new HashMap<>();

  /** For each id that the server has issued, the record's name. */
  private final Map<String, String> names = new HashMap<>();

  /** The same for each temporary id. */
  private final Map<String, String> temporaryNames = new HashMap<>();

  /** For a device and a record, the id that it was created under there. */
  private final Map<String, String> temporaryIds = new HashMap<>();

  private final Set<String> memberships = new HashSet<>();

  /** Devices, and pairs of a device and a record, for which a write was shown as set aside. */
  private final Set<String> reported = new HashSet<>();

  /** Edits that the user gave up after they were reported. */
  private final Set<Edit> abandoned = new HashSet<>();

  /** For a device and a record whose create was discarded, so that no later edit can arrive. */
  private final Set<String> neverCreated = new HashSet<>();

  /** Records that a server which ignores keys has made more than once. */
  private final Set<String> doubled = new HashSet<>();

  private final Order order;

  Referee(World world) {
    this.world = world;
    order = new Order(world, edits, memberships);
  }

  void require(boolean kept, Supplier<String> broken) {
    if (!kept && verdict == null) {
      verdict = broken.get();
      world.note("!!!", "broken", () -> verdict);
    }
  }

  /** Faults may make a call fail, but only in ways that say so. */
  void expectPassing(Throwable failure) {
    boolean expected =
        failure instanceof SyncException
            || failure instanceof CancelledException
            || String.valueOf(failure.getMessage())
                .endsWith("was destroyed, so it cannot be saved.")
            || (failure instanceof StorageException
                && ((StorageException) failure).reason() == StorageException.Reason.FULL);
    if (!expected) {
      java.io.StringWriter stack = new java.io.StringWriter();
      failure.printStackTrace(new java.io.PrintWriter(stack));
      require(false, () -> "An unexpected failure: " + stack);
    }
  }

  Edit begin(Tab tab, Item item, String field, String value, String base) {
    Edit edit = new Edit(tab, item.name.get(), field, value, base, world.clock.now());
    edit.underLastingId = item.id() != null && !isTemporary(item);
    world.note(tab, "write", edit::toString);
    edits.add(edit);
    order.begun(edit);
    if (value != null) {
      byValue.put(value, edit);
    }
    return edit;
  }

  void accepted(Edit edit) {
    if (!edit.tab.dead) {
      world.note(edit.tab, "accepted", edit::toString);
      edit.accepted = world.clock.now();
    }
  }

  void mayJoin(String contact, String group) {
    memberships.add(contact + " " + group);
  }

  void reported(Tab tab, RefusedWrite refused) {
    world.note(tab, "refused", () -> refused.recordId() + " " + refused.failure().getMessage());
    // Only the server may refuse, unless the write refers to a record whose create it has refused.
    require(
        tab.dead
            || refused.failure() instanceof StatusException
            || reported.contains(tab.device.name),
        () -> "Refused without cause: " + refused.record());
    require(
        !refused.userMessage().matches(".*(tmp-|<|\\d{3}).*"),
        () -> "Unfit for a user: " + refused.userMessage());
    report(tab, nameOf(refused.recordId(), refused.record()));
  }

  boolean hasDoubles() {
    return !doubled.isEmpty();
  }

  void queued(Tab tab, PendingWrite write) {
    if (write.kind() == Write.Kind.CREATE) {
      String name = text(write.record().get("name"));
      temporaryNames.put(write.recordId(), name);
      temporaryIds.putIfAbsent(tab.device.name + " " + name, write.recordId());
    }
  }

  void stalled(Tab tab, PendingWrite write) {
    world.note(tab, "stalled", write::recordId);
    require(
        world.traffic.setbacksOf(tab.device) >= TRIES_BEFORE_STALLING,
        () -> "Stalled without cause: " + write.record());
    order.held(tab.device, nameOf(write.recordId(), write.record()));
  }

  private void report(Tab tab, String record) {
    reported.add(tab.device.name);
    reported.add(tab.device.name + " " + record);
    order.held(tab.device, record);
  }

  void reported(Tab tab, Conflict conflict) {
    world.note(tab, "conflict", () -> conflict.mine() + " against " + conflict.theirs());
    require(
        !Objects.equals(conflict.theirs(), conflict.base()),
        () -> "A conflict over a value that nobody else changed");
    report(tab, names.get(conflict.recordId()));
  }

  void chose(Conflict conflict, boolean mine) {
    Edit edit = byValue.get(text(conflict.mine()));
    if (edit != null && mine) {
      edit.overruled.add(text(conflict.theirs()));
    } else if (edit != null) {
      abandoned.add(edit);
    }
  }

  void discarded(Tab tab, Write.Kind kind, String id, Json saved) {
    String record = nameOf(id, saved);
    report(tab, record);
    if (kind == Write.Kind.CREATE) {
      neverCreated.add(tab.device.name + " " + record);
    }
    for (Edit edit : edits) {
      boolean carried =
          kind == Write.Kind.DELETE
              ? edit.field == null
              : edit.field != null && edit.value.equals(text(saved.get(edit.field)));
      if (carried && edit.tab.device == tab.device && edit.record.equals(record)) {
        abandoned.add(edit);
      }
    }
  }

  void committed(ModelServer.Change change) {
    if (change.after == null) {
      deleted(names.get(change.id), world.traffic.senderOf(change.key));
      return;
    }
    String record = text(change.after.get("name"));
    boolean again = change.before == null && names.containsValue(record);
    require(
        !again || world.personality.ignoresKeys, () -> "Applied twice: the create of " + record);
    names.put(change.id, record);
    if (again) {
      world.note("server", "created again", () -> record);
      doubled.add(record);
    }
    String group = text(change.after.get("group"));
    require(
        group == null || memberships.contains(record + " " + names.get(group)),
        () -> record + " is in the wrong group");
    for (String field : List.of("city", "note")) {
      String before = change.before == null ? null : text(change.before.get(field));
      String after = text(change.after.get(field));
      if (!Objects.equals(before, after)) {
        Edit edit = byValue.get(after);
        require(
            edit != null && mayReplace(edit, before),
            () ->
                "Overwritten unseen: "
                    + record
                    + "."
                    + field
                    + " went from "
                    + before
                    + " to "
                    + after);
        if (edit != null) {
          // If its first try got no answer, a user may choose a value again that has been replaced.
          boolean chosen = edit.overruled.contains(before);
          edit.chosenAgain |= chosen && edit.appliedAt >= 0;
          require(
              edit.appliedAt < 0
                  || doubled.contains(record)
                  || chosen
                  || (world.personality.ignoresKeys && wasBaseChosenAgain(edit)),
              () -> "Applied twice: " + edit);
          edit.appliedAt = edit.appliedAt < 0 ? world.server.changes.size() : edit.appliedAt;
        }
      }
    }
  }

  /** Of several deletes of one record, only the first that its user has not given up is applied. */
  private void deleted(String record, Device sender) {
    for (Edit edit : edits) {
      if (edit.field == null
          && edit.tab.device == sender
          && edit.record.equals(record)
          && !abandoned.contains(edit)
          && !doubled.contains(record)) {
        edit.appliedAt = world.server.changes.size();
        return;
      }
    }
  }

  /**
   * A tab does not go back on a write that it has accepted, unless that was reported as failed.
   * Beside a stalled tab it may do so for a moment, so only lone tabs are held to this.
   */
  void shown(Tab tab, Item item, OfflineAdapter adapter) {
    String record = tab.device.name + " " + item.name.get();
    if (isTemporary(item)) {
      temporaryIds.put(record, item.id());
    }
    // Until its create is answered, the server's copy of a record can show beside it.
    boolean twin =
        temporaryIds.containsKey(record)
            && !adapter.currentId(temporaryIds.get(record)).equals(item.id());
    if (tab.dead
        || !tab.alone
        || twin
        || reported.contains(record)
        || doubled.contains(item.name.get())) {
      return;
    }
    for (Edit edit : edits) {
      // What was done to that copy reaches the original only when the answer merges the two.
      if (edit.tab == tab
          && !(edit.underLastingId && isTemporary(item))
          && world.clock.now() - edit.accepted < ECHO_MILLIS
          && edit.record.equals(item.name.get())
          && !isDeletedAndThenEditedAsTwin(edit)) {
        require(
            edit.field != null,
            () -> "Went back: " + tab + " shows " + edit.record + " after its delete");
        String value = "city".equals(edit.field) ? item.city.get() : item.note.get();
        require(
            edit.field == null || !Objects.equals(value, edit.base) || wasBaseChosenAgain(edit),
            () -> "Went back: " + tab + " shows " + value + " after " + edit);
      }
    }
  }

  /** Once all is quiet: each accepted write has arrived, in order, or its user knows otherwise. */
  void checkEveryWrite() {
    for (Edit edit : edits) {
      if (edit.isAccepted()) {
        require(hasArrived(edit) || isExcused(edit), () -> "Lost: " + edit + " from " + edit.tab);
        // A request that its user has given up on may still be on its way.
        if (!abandoned.contains(edit) && !doubled.contains(edit.record)) {
          edits.forEach(later -> order.check(edit, later));
        }
      }
    }
  }

  void checkEqualsServer(Tab tab) {
    require(
        tab.outbox.state() == SyncState.SAVED,
        () -> "Stuck: " + tab + " has " + tab.outbox.size() + " writes");
    checkEqualsServer(tab, tab.groups, "groups");
    checkEqualsServer(tab, tab.contacts, "contacts");
  }

  private void checkEqualsServer(Tab tab, Collection<Item> collection, String table) {
    Map<String, Json> shown = new HashMap<>();
    for (Item item : collection) {
      shown.put(item.id(), item.toJson());
      require(item.syncState() == SyncState.SAVED, () -> "Stuck: " + item.toJson() + " in " + tab);
    }
    Map<String, Json> held = new HashMap<>(world.server.table(table));
    held.replaceAll((id, record) -> world.personality.withLinks(table, record));
    require(
        shown.size() == collection.size() && shown.equals(held),
        () ->
            "Diverged: "
                + tab
                + " has "
                + collection.toJson()
                + " but the server has "
                + world.server.table(table).values());
  }

  /**
   * The edit of the twin then shows the record as the twin had it, as any queued write to a deleted
   * record does until it is refused.
   */
  private boolean isDeletedAndThenEditedAsTwin(Edit edit) {
    return edits.stream()
        .anyMatch(
            delete ->
                delete.field == null
                    && delete.tab == edit.tab
                    && delete.record.equals(edit.record)
                    && delete.started >= edit.started
                    && isFollowedByEditOfTwin(delete));
  }

  private boolean isFollowedByEditOfTwin(Edit delete) {
    return edits.stream()
        .anyMatch(
            later ->
                later.tab == delete.tab
                    && later.field != null
                    && later.record.equals(delete.record)
                    && later.started > delete.started
                    && later.underLastingId != delete.underLastingId);
  }

  /** The value that the edit replaced is then back, and looks as if the edit had never arrived. */
  private boolean wasBaseChosenAgain(Edit edit) {
    Edit replaced = byValue.get(edit.base);
    return replaced != null && replaced.chosenAgain;
  }

  private boolean hasArrived(Edit edit) {
    if (edit.field != null) {
      return edit.appliedAt >= 0;
    }
    return world.server.changes.stream()
        .anyMatch(change -> change.after == null && edit.record.equals(names.get(change.id)));
  }

  /** The user gave it up, or replaced or deleted it after the record was reported. */
  private boolean isExcused(Edit edit) {
    String record = edit.tab.device.name + " " + edit.record;
    if (abandoned.contains(edit) || neverCreated.contains(record)) {
      return true;
    }
    for (Edit later : edits) {
      boolean replaces =
          later.field == null || (later.started > edit.started && later.field.equals(edit.field));
      if (replaces
          && reported.contains(record)
          && later.record.equals(edit.record)
          && later.tab.device == edit.tab.device
          && (later != edit || !names.containsValue(edit.record))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the user saw {@code value}, before this edit or before ones that it replaced, which
   * were unsent or given up.
   */
  private boolean mayReplace(Edit edit, String value) {
    if (Objects.equals(edit.base, value) || edit.overruled.contains(value)) {
      return true;
    }
    for (Edit earlier : edits) {
      if ((earlier.appliedAt < 0 || abandoned.contains(earlier))
          && earlier.started < edit.started
          && earlier.tab.device == edit.tab.device
          && earlier.record.equals(edit.record)
          && edit.field.equals(earlier.field)
          && reported.contains(edit.tab.device.name + " " + edit.record)
          && (Objects.equals(earlier.base, value) || earlier.overruled.contains(value))) {
        return true;
      }
    }
    return false;
  }

  private String nameOf(String id, Json record) {
    return record == null
        ? names.getOrDefault(id, temporaryNames.get(id))
        : text(record.get("name"));
  }

  private static boolean isTemporary(Item item) {
    return item.id() != null && item.id().startsWith("tmp-");
  }

  private static String text(Json value) {
    if (value == null || value.isNull()) {
      return null;
    }
    return value.isString() ? value.asString() : value.toString();
  }
}
