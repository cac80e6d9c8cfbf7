package vertebra.simulation;

import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.state.Async;
import vertebra.sync.offline.Conflict;
import vertebra.sync.offline.Item;
import vertebra.sync.offline.RefusedWrite;

/** Does what people do, through the public API alone, and tells the referee. */
final class User {
  private final World world;
  private final Referee referee;
  private final double carelessness;
  private int serial;

  User(World world) {
    this.world = world;
    referee = world.referee;
    carelessness = world.chance(0.5) ? 0 : 0.12;
  }

  void act(Tab tab) {
    Collection<Item> collection = world.chance(0.3) ? tab.groups : tab.contacts;
    int choice = world.random.nextInt(100);
    if (choice < 22 || collection.isEmpty()) {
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
      tab.session = tab.device.session;
      tab.outbox.resume();
    }
    if (!tab.outbox.conflicts().isEmpty()) {
      settle(tab, world.pick(tab.outbox.conflicts().toList()));
    } else if (!tab.outbox.refused().isEmpty()) {
      settle(tab, world.pick(tab.outbox.refused().toList()));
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
    Edit edit = referee.begin(tab, item, attribute.name(), nextValue(), attribute.get());
    if (world.chance(0.2)) {
      follow(edit, item.request().patching().save(attribute.to(edit.value)));
      return;
    }
    attribute.set(edit.value);
    if (tab.contacts.contains(item) && world.chance(0.2)) {
      joinGroup(tab, item);
    }
    follow(edit, item.save());
  }

  private void joinGroup(Tab tab, Item contact) {
    Item group = tab.groups.isEmpty() ? null : world.pick(tab.groups.toList());
    if (group != null && group.id() != null) {
      referee.mayJoin(contact.name.get(), group.name.get());
      contact.in(group);
    }
  }

  private String nextValue() {
    return (world.chance(carelessness) ? "bad" : "v") + ++serial;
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
      referee.discarded(tab, refused);
    }
    (retry ? refused.retry() : refused.discard()).onFailure(referee::expectPassing);
  }
}
