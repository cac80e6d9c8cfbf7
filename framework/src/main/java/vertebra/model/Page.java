package vertebra.model;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.state.Async;

/**
 * An {@link Adapter}'s answer to a {@link Query}. Immutable: each method returns a variant.
 *
 * <pre>{@code
 * return Page.of(body.get("items"), Origin.SERVER).withTotal(45).withNext("2");
 * }</pre>
 */
public final class Page {
  // Set only while a variant is being made.
  private Json records;
  private Origin origin;
  private int total = -1;
  private String next;
  private Function<Json, String> versions;
  private String mark;
  private Map<String, Reply> changes;
  private Supplier<Json> allParts;

  /** Null unless the page is {@link #inParts}. */
  Supplier<Async<Json>> nextPart;

  private Page() {}

  /** The last or only page. {@code records} is an array, or what the collection parses into one. */
  public static Page of(Json records, Origin origin) {
    Page page = new Page();
    page.records = records;
    page.origin = origin;
    return page;
  }

  /**
   * A page so long that a collection should take it in parts, and let the browser draw between
   * them. {@code nextPart} gives each in turn, in a later task, and then null. {@code all} gives
   * them all at once, to whoever asks for the {@link #records}.
   */
  public static Page inParts(Supplier<Async<Json>> nextPart, Supplier<Json> all, Origin origin) {
    Page page = of(null, origin);
    page.nextPart = nextPart;
    page.allParts = all;
    return page;
  }

  /**
   * The answer to a query {@linkplain Query#since(String) since a mark}: for each id that has
   * changed, the record and version as they are now. A deleted one has a null record.
   */
  public static Page ofChanges(Map<String, Reply> changes) {
    Page page = of(null, Origin.SERVER);
    page.changes = changes;
    return page;
  }

  /** Says how many records all the pages hold. */
  public Page withTotal(int count) {
    Page copy = copy();
    copy.total = count;
    return copy;
  }

  /** Names the following page, in any form that the adapter can read back from a query. */
  public Page withNext(String page) {
    Page copy = copy();
    copy.next = page;
    return copy;
  }

  /** Says how to find a listed record's version, in the form of {@link Reply#version}. */
  public Page withVersions(Function<Json, String> versionOfRecord) {
    Page copy = copy();
    copy.versions = versionOfRecord;
    return copy;
  }

  /** Names this answer, in any form that the adapter can read back from {@link Query#since()}. */
  public Page withMark(String name) {
    Page copy = copy();
    copy.mark = name;
    return copy;
  }

  /** The version of one of the {@link #records}, or null if the list does not tell. */
  public String versionOf(Json record) {
    return versions == null ? null : versions.apply(record);
  }

  /** The records. */
  public Json records() {
    return allParts == null ? records : allParts.get();
  }

  /** Where the records came from. */
  public Origin origin() {
    return origin;
  }

  /** How many records all the pages hold, or -1 if that is unknown. */
  public int total() {
    return total;
  }

  /** The following page, or null if this is the last. */
  public String next() {
    return next;
  }

  /** What a cache can later ask {@linkplain Query#since(String) since}, or null. */
  public String mark() {
    return mark;
  }

  /** What has changed, if this page is {@link #ofChanges}; otherwise null. */
  public Map<String, Reply> changes() {
    return changes;
  }

  private Page copy() {
    Page copy = of(records, origin);
    copy.total = total;
    copy.next = next;
    copy.versions = versions;
    copy.mark = mark;
    copy.changes = changes;
    copy.nextPart = nextPart;
    copy.allParts = allParts;
    return copy;
  }
}
