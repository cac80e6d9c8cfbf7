package vertebra.model;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import vertebra.event.Owner;
import vertebra.internal.Table;
import vertebra.model.internal.Lists;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.MutableValue;

/**
 * Joins two collections by a foreign key, and answers belongs-to, has-one and has-many from one
 * index.
 *
 * <pre>{@code
 * Relation<LogBook, Note> entries = Relation.between(books, notes, note -> note.logBookId);
 * list(".notes", entries.childrenOf(book), NoteView::new);
 * entries.add(book, new Note("Fog at dawn"));
 * }</pre>
 *
 * <p>When a parent's id changes, its children's keys follow, in their unsent writes too. Destroying
 * a parent leaves its children as they are. A relation ends with its collection of children.
 *
 * @param <P> the type of the parents
 * @param <C> the type of the children, which hold the key
 */
public final class Relation<P extends Model, C extends Model> extends Owner {
  final Collection<P> parents;
  final Collection<C> children;
  final RelationIndex<C> index;
  private final RelationKeys<P, C> keys;
  private final Table<P, RelationChildren<C>> lists = Table.create();

  private Relation(Collection<P> parents, Collection<C> children, Function<C, Attribute<?>> key) {
    this.parents = parents;
    this.children = children;
    index = own(new RelationIndex<>(children, key));
    keys = own(new RelationKeys<>(parents, index));
    own(parents.follow(update -> update.removed().forEach(this::closeListOf)));
  }

  /** The relation in which the attribute {@code key} of each child holds its parent's id. */
  public static <P extends Model, C extends Model> Relation<P, C> between(
      Collection<P> parents, Collection<C> children, Function<C, Attribute<?>> key) {
    return children.own(new Relation<>(parents, children, key));
  }

  /**
   * Loads the children that a parent's record holds under {@code field}: an array as by {@link
   * #setChildren}, or one record as by {@link #childOf}. The parent keeps no such field.
   */
  public Relation<P, C> embeddingChildren(String field) {
    own(new RelationEmbeddedChildren<>(this, field)).start();
    return this;
  }

  /** Loads the parent that a child's record holds under {@code field}, and sets the child's key. */
  public Relation<P, C> embeddingParent(String field) {
    own(new RelationEmbeddedParent<>(this, field)).start();
    return this;
  }

  /**
   * Has-many: the children whose key is the parent's id, in their collection's order. All callers
   * share this list, so do not own or close it. It ends when the parent leaves its collection.
   */
  public LiveList<C> childrenOf(P parent) {
    P member = memberOrSelf(parent);
    RelationChildren<C> list = lists.get(member);
    if (list == null || list.isClosed()) {
      list = own(new RelationChildren<>(index, member));
      lists.put(member, list);
      list.own(member.on(ModelEvents.DESTROY, gone -> closeListOf(member)));
    }
    return list;
  }

  /**
   * Belongs-to: the child's parent, or null if the key is null or unknown. Setting it loads the
   * parent into its collection and sets the key, without saving.
   */
  public MutableValue<P> parentOf(C child) {
    return valueOf(() -> keys.parentOf(child), parent -> keys.point(child, load(parent)));
  }

  /**
   * Has-one: the parent's first child, or null. Setting it keys that child and loads it into its
   * collection, without saving; setting null clears the first child's key.
   */
  public MutableValue<C> childOf(P parent) {
    return valueOf(
        () -> childrenOf(parent).at(0),
        child -> {
          if (child != null) {
            adopt(parent, List.of(child));
          } else {
            childrenOf(parent).first(1).forEach(first -> keys.point(first, null));
          }
        });
  }

  /**
   * Gives {@code child} to {@code parent}, adds it to its collection if need be, and saves it. An
   * invalid child is left as it was. If the parent has no id yet, the save waits until it has one.
   */
  public Async<C> add(P parent, C child) {
    C known = children.memberFor(child);
    C member = known == null ? child : known;
    if (!AttributeRule.validate(member, List.of(keys.standIn(member, parent)))) {
      return Async.failed(new ValidationException(member));
    }
    Batch.batch(() -> adopt(parent, List.of(member)));
    return index.whenKeyed(member).then(keyed -> member.save()).map(saved -> member);
  }

  /**
   * Sets the child's key to null and saves it; it stays in its collection. A child that is not this
   * parent's, or that would be invalid without one, is left as it was.
   */
  public Async<Void> remove(P parent, C child) {
    C member = children.memberFor(child);
    if (!childrenOf(parent).contains(member)) {
      return Async.succeeded(null);
    }
    if (!AttributeRule.validate(member, List.of(index.key(member).to(null)))) {
      return Async.failed(new ValidationException(member));
    }
    keys.point(member, null);
    return member.save();
  }

  /**
   * Keys and loads {@code newChildren}, and takes the parent's other children out of their
   * collection. Nothing is saved or deleted.
   */
  public void setChildren(P parent, Iterable<? extends C> newChildren) {
    Batch.batch(() -> children.removeAll(others(parent, adopt(parent, newChildren))));
  }

  /** The parent's children that are not among {@code kept}. */
  List<C> others(P parent, List<C> kept) {
    Table<C, C> wanted = Table.create();
    kept.forEach(child -> wanted.put(child, child));
    P member = memberOrSelf(parent);
    return Lists.select(index.childrenOf(member, member.id), child -> wanted.get(child) == null);
  }

  /** Sets the key of {@code child} for {@code parent}, which may be null or have no id yet. */
  void point(C child, P parent) {
    keys.point(child, parent);
  }

  private List<C> adopt(P parent, Iterable<? extends C> models) {
    P member = memberOrSelf(parent);
    // A newcomer is keyed first, so that no listener sees it join without a parent.
    for (C model : models) {
      keys.point(model, member);
    }
    List<C> members = children.set(models, Merge.all().withoutRemoving());
    members.forEach(child -> keys.point(child, member));
    return members;
  }

  private P load(P parent) {
    return parent == null
        ? null
        : parents.set(List.of(parent), Merge.all().withoutRemoving()).get(0);
  }

  private P memberOrSelf(P parent) {
    P member = parents.memberFor(parent);
    return member == null ? parent : member;
  }

  private void closeListOf(P parent) {
    RelationChildren<C> list = lists.get(parent);
    if (list != null) {
      lists.remove(parent);
      list.close();
    }
  }

  private static <T> MutableValue<T> valueOf(Supplier<T> read, Consumer<T> write) {
    return new MutableValue<T>() {
      @Override
      public T get() {
        return read.get();
      }

      @Override
      public void set(T value) {
        Batch.batch(() -> write.accept(value));
      }
    };
  }
}
