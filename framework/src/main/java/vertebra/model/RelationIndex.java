package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import vertebra.event.Owner;
import vertebra.internal.Table;
import vertebra.state.Async;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Signal;

/**
 * A relation's index: the children, grouped by their parent's name. That is the id as text or, for
 * a parent that has none yet, the parent itself.
 */
final class RelationIndex<C extends Model> extends Owner implements ListRelation<C> {
  final Collection<C> children;
  private final Function<C, Attribute<?>> key;
  private final Table<Object, Family> byName = Table.create();
  private final Table<C, Object> names = Table.create();
  private final Table<C, RelationPendingKey> pendingKeys = Table.create();
  private final Signal pendingKeysChanged = new Signal();

  RelationIndex(Collection<C> children, Function<C, Attribute<?>> key) {
    this.children = children;
    this.key = key;
    own(children.follow(this::childrenChanged));
    own(children.relate(this));
    children.members.toList().forEach(this::index);
  }

  @Override
  public void stored(C child) {
    index(child);
  }

  Attribute<?> key(C child) {
    return key.apply(child);
  }

  /** The name of the family that {@code child} is in, or null. */
  Object nameOf(C child) {
    return names.get(child);
  }

  /** A copy of the family called {@code name}, in no order. */
  List<C> named(Object name) {
    Family family = name == null ? null : byName.get(name);
    return family == null ? new ArrayList<>() : family.members.values();
  }

  List<C> childrenOf(Model parent, String id) {
    List<C> all = named(id);
    all.addAll(named(parent));
    return all;
  }

  /** Has {@code list} touched for each child that is in, joins or leaves this family. */
  void subscribe(Object name, RelationChildren<C> list) {
    if (name != null) {
      familyFor(name).lists.add(list);
      named(name).forEach(list::touch);
    }
  }

  void unsubscribe(Object name, RelationChildren<C> list) {
    if (name != null) {
      byName.get(name).lists.remove(list);
      dropIfUnused(name);
    }
  }

  /** The parent whose id {@code child} waits for, or null. Observable. */
  Model awaitedParent(C child) {
    pendingKeysChanged.track();
    RelationPendingKey pending = pendingKeys.get(child);
    return pending == null ? null : pending.parent;
  }

  /** Has {@code child} wait for the id of {@code parent}, or with null stop waiting. */
  void await(C child, Model parent) {
    RelationPendingKey former = pendingKeys.get(child);
    if (former != null) {
      former.close();
    }
    if (parent != null) {
      setPending(
          child, own(new RelationPendingKey(key(child), parent, () -> setPending(child, null))));
    }
  }

  /** Succeeds once {@code child} waits for no id. */
  Async<Void> whenKeyed(C child) {
    RelationPendingKey pending = pendingKeys.get(child);
    return pending == null ? Async.succeeded(null) : pending.whenKeyed();
  }

  private void setPending(C child, RelationPendingKey pending) {
    Graph graph = Graph.begin();
    try {
      if (pending == null) {
        pendingKeys.remove(child);
      } else {
        pendingKeys.put(child, pending);
      }
      pendingKeysChanged.changed();
      index(child);
    } finally {
      graph.end();
    }
  }

  private void childrenChanged(Update<C> update) {
    update.removed().forEach(this::index);
    update.added().forEach(this::index);
    if (update.isReordered()) {
      byName.values().forEach(family -> family.lists.forEach(RelationChildren::reconsiderAll));
    }
  }

  private void index(C child) {
    Object former = names.get(child);
    Object name = children.members.has(child) ? wantedName(child) : null;
    if (name == null ? former == null : name.equals(former)) {
      return;
    }
    if (former != null) {
      names.remove(child);
      byName.get(former).members.remove(child);
      byName.get(former).lists.forEach(list -> list.touch(child));
      dropIfUnused(former);
    }
    if (name != null) {
      names.put(child, name);
      familyFor(name).members.put(child, child);
      familyFor(name).lists.forEach(list -> list.touch(child));
    }
  }

  private Object wantedName(C child) {
    String id = key(child).idText();
    RelationPendingKey pending = pendingKeys.get(child);
    return id == null && pending != null ? pending.parent : id;
  }

  private Family familyFor(Object name) {
    if (byName.get(name) == null) {
      byName.put(name, new Family());
    }
    return byName.get(name);
  }

  private void dropIfUnused(Object name) {
    Family family = byName.get(name);
    if (family.members.size() == 0 && family.lists.isEmpty()) {
      byName.remove(name);
    }
  }

  private final class Family {
    final Table<C, C> members = Table.create();
    final List<RelationChildren<C>> lists = new ArrayList<>();
  }
}
