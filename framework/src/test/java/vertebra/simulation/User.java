package vertebra.simulation;

import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.state.Async;
import vertebra.sync.offline.Conflict;
import vertebra.sync.offline.Item;
import vertebra.sync.offline.PendingWrite;
import vertebra.sync.offline.RefusedWrite;

/** Does what people do, through the public API alone, and tells the referee. */
final class User {
  private final World world;
  private final Referee referee;
  private final double carelessness;
  private final double badLuck;
  private int serial;

  User(World world) {
    this.world = world;
    referee = world.referee;
    carelessness = world.chance(0.5) ? 0 : 0.12;
    badLuck = world.quirk(0.15) ? 0.08 : 0;
  }

  void act(Tab tab) {
    Collection<Item> collection = world.chance(0.3) ? tab.groups : tab.contacts;
    int choice = world.random.nextInt(100);
    if (world.quirk(0.03)) {
      // As in an import. These share a step at storage, and a run.
      for (int count = 2 + world.quirks.nextInt(4); count > 0 && !tab.dead; count--) {
        create(tab, collection);
      }
    } else if (choice < 22 || collection.isEmpty()) {
      create(tab, collection);
    } else if (choice < 72) {
      edit(tab, world.pick(collection.toList()));
    } else if (choice < 79) {
      Item item = world.pick(collection.toList());
      follow(referee.begin(tab, item, null, null, null), item.destroy());
    } else if (choice < 87) {
      world.note(tab, "fetch", () -> "");
      tab.fetch();
    } else {
      attend(tab);
    }
  }

  /** Signs in again if asked to, and deals with one write that is set aside. */
  void attend(Tab tab) {
    if (tab.outbox.needsCredentials()) {
      world.note(tab, "renew credentials", () -> "");
      tab.signIn();
      tab.outbox.resume();
    }
    if (!tab.outbox.conflicts().isEmpty()) {
      settle(tab, world.pick(tab.outbox.conflicts().toList()));
    } else if (!tab.outbox.refused().isEmpty()) {
      settle(tab, world.pick(tab.outbox.refused().toList()));
    } else if (!tab.stalled.isEmpty()) {
      discard(tab, world.pick(tab.stalled.toList()));
    } else if (!tab.outbox.pending().isEmpty() && world.trouble(0.05)) {
      discard(tab, world.pick(tab.outbox.pending().toList()));
    }
  }

  private void create(Tab tab, Collection<Item> collection) {
    Item item = Item.named("r" + ++serial);
    item.city.set(nextValue());
    if (collection == tab.contacts) {
      joinGroup(tab, item);
    }
    follow(referee.begin(tab, item, "city", item.city.get(), null), collection.create(item));
  }

  private void edit(Tab tab, Item item) {
    Attribute<String> attribute = world.chance(0.5) ? item.city : item.note;
    String value = nextValue();
    boolean patches = world.chance(0.2);
    if (!patches && tab.contacts.contains(item) && world.chance(0.2)) {
      joinGroup(tab, item);
    }
    Edit edit = referee.begin(tab, item, attribute.name(), value, attribute.get());
    if (patches) {
      follow(edit, item.request().patching().save(attribute.to(value)));
    } else {
      attribute.set(value);
      follow(edit, item.save());
    }
  }

  private void joinGroup(Tab tab, Item contact) {
    Item group = tab.groups.isEmpty() ? null : world.pick(tab.groups.toList());
    if (group != null && group.id() != null) {
      referee.mayJoin(contact.name.get(), group.name.get());
      contact.in(group);
    }
  }

  private String nextValue() {
    return (world.chance(carelessness) ? "bad" : world.quirk(badLuck) ? "boom" : "v") + ++serial;
  }

  private void follow(Edit edit, Async<?> result) {
    result
        .onSuccess(done -> referee.accepted(edit))
        .onFailure(
            failure -> {
              referee.expectPassing(failure);
              world.note(edit.tab, "not accepted", () -> edit + ": " + failure);
              edit.tab.crash("as the user gives up and leaves");
            });
  }

  private void settle(Tab tab, Conflict conflict) {
    boolean mine = world.chance(0.5);
    world.note(
        tab,
        mine ? "keep mine" : "keep theirs",
        () -> conflict.mine() + " against " + conflict.theirs());
    referee.chose(conflict, mine);
    (mine ? conflict.keepMine() : conflict.keepTheirs()).onFailure(referee::expectPassing);
  }

  private void settle(Tab tab, RefusedWrite refused) {
    boolean retry = world.chance(0.3);
    world.note(tab, retry ? "retry" : "discard", () -> refused.recordId() + " " + refused.record());
    if (!retry) {
      referee.discarded(tab, refused.kind(), refused.recordId(), refused.record());
    }
    (retry ? refused.retry() : refused.discard()).onFailure(referee::expectPassing);
  }

  private void discard(Tab tab, PendingWrite write) {
    world.note(tab, "discard pending", () -> write.recordId() + " " + write.record());
    referee.discarded(tab, write.kind(), write.recordId(), write.record());
    write.discard().onFailure(referee::expectPassing);
  }
}
