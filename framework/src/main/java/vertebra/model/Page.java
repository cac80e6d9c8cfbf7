package vertebra.model;

import java.util.function.Function;
import vertebra.json.Json;

/**
 * An {@link Adapter}'s answer to a {@link Query}. Immutable: each method returns a variant.
 *
 * <pre>{@code
 * return Page.of(body.get("items"), Origin.SERVER).withTotal(45).withNext("2");
 * }</pre>
 */
public final class Page {
  private final Json records;
  private final Origin origin;
  private final int total;
  private final String next;
  private final Function<Json, String> versions;

  private Page(
      Json records, Origin origin, int total, String next, Function<Json, String> versions) {
    this.versions = versions;
    this.records = records;
    this.origin = origin;
    this.total = total;
    this.next = next;
  }

  /** The last or only page. {@code records} is an array, or what the collection parses into one. */
  public static Page of(Json records, Origin origin) {
    return new Page(records, origin, -1, null, null);
  }

  /** Says how many records all the pages hold. */
  public Page withTotal(int count) {
    return new Page(records, origin, count, next, versions);
  }

  /** Names the following page, in any form that the adapter can read back from a query. */
  public Page withNext(String page) {
    return new Page(records, origin, total, page, versions);
  }

  /** Says how to find a listed record's version, in the form of {@link Reply#version}. */
  public Page withVersions(Function<Json, String> versionOfRecord) {
    return new Page(records, origin, total, next, versionOfRecord);
  }

  /** The version of one of the {@link #records}, or null if the list does not tell. */
  public String versionOf(Json record) {
    return versions == null ? null : versions.apply(record);
  }

  /** The records. */
  public Json records() {
    return records;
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
}
