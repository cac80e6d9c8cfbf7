package vertebra.model;

/**
 * What {@link Collection#set} may do. Immutable: each method returns a variant.
 *
 * <pre>{@code
 * boats.set(page, Merge.all().withoutRemoving());
 * }</pre>
 */
public final class Merge {
  // Each is false by default, so the optimiser drops those that an app never sets.
  boolean withoutAdding;
  boolean withoutMerging;
  boolean withoutRemoving;
  boolean withoutSorting;
  boolean validates;
  boolean positioned;
  int index;

  Merge() {}

  /** Adds unknown entries, merges known ones into their members, and removes the other members. */
  public static Merge all() {
    return new Merge();
  }

  /** Ignores entries that are not members yet. */
  public Merge withoutAdding() {
    Merge copy = copy();
    copy.withoutAdding = true;
    return copy;
  }

  /** Leaves the values of present members alone. */
  public Merge withoutMerging() {
    Merge copy = copy();
    copy.withoutMerging = true;
    return copy;
  }

  /** Keeps members that the entries do not list. */
  public Merge withoutRemoving() {
    Merge copy = copy();
    copy.withoutRemoving = true;
    return copy;
  }

  /** Bypasses the collection's comparator. */
  public Merge withoutSorting() {
    Merge copy = copy();
    copy.withoutSorting = true;
    return copy;
  }

  /** Skips invalid entries. The collection fires {@link ModelEvents#INVALID} for each. */
  public Merge validating() {
    Merge copy = copy();
    copy.validates = true;
    return copy;
  }

  /** Puts new members at {@code position}, where -1 is the end, bypassing the comparator. */
  public Merge at(int position) {
    Merge copy = withoutSorting();
    copy.positioned = true;
    copy.index = position;
    return copy;
  }

  /** The rules of a plain add. */
  static Merge adding() {
    Merge rules = new Merge();
    rules.withoutMerging = true;
    rules.withoutRemoving = true;
    return rules;
  }

  private Merge copy() {
    Merge copy = new Merge();
    copy.withoutAdding = withoutAdding;
    copy.withoutMerging = withoutMerging;
    copy.withoutRemoving = withoutRemoving;
    copy.withoutSorting = withoutSorting;
    copy.validates = validates;
    copy.positioned = positioned;
    copy.index = index;
    return copy;
  }
}
