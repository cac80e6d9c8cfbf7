package vertebra.model;

import java.util.function.BiConsumer;

/**
 * Which records to list. Immutable: each method returns a variant.
 *
 * <pre>{@code
 * tickets.fetch(Query.all().where("state", "open"));
 * }</pre>
 */
public final class Query {
  private final Query earlier;
  private final String name;
  private final String value;
  private final String page;

  /** Set only while a variant is being made. */
  private String since;

  private Query(Query earlier, String name, String value, String page) {
    this.earlier = earlier;
    this.name = name;
    this.value = value;
    this.page = page;
    since = earlier == null ? null : earlier.since;
  }

  /** Every record, from the first page. */
  public static Query all() {
    return new Query(null, null, null, null);
  }

  /** Adds a parameter, which REST sends in the query string. A name may repeat. */
  public Query where(String parameter, String text) {
    return new Query(this, parameter, text, page);
  }

  /** The same query at a later page, named by {@link Page#next}. */
  public Query atPage(String next) {
    return new Query(this, null, null, next);
  }

  /**
   * The same query from a cache that holds the answer which had this {@link Page#mark}. An adapter
   * may then answer with the {@link Page#changes} alone, or with null records if there are none.
   */
  public Query since(String mark) {
    Query variant = new Query(this, null, null, page);
    variant.since = mark;
    return variant;
  }

  /** The mark of the answer that the asker holds, or null. */
  public String since() {
    return since;
  }

  /** The page asked for, as the adapter named it, or null for the first. */
  public String page() {
    return page;
  }

  /** Hands each parameter's name and value to {@code action}, in the order given. */
  public void forEach(BiConsumer<String, String> action) {
    if (earlier != null) {
      earlier.forEach(action);
    }
    if (name != null) {
      action.accept(name, value);
    }
  }
}
