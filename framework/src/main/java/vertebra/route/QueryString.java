package vertebra.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import vertebra.internal.Percent;
import vertebra.route.internal.Decoded;

/**
 * The parameters after the {@code ?} of an address, decoded and in order. Immutable.
 *
 * <pre>{@code
 * String text = match.query().get("q");
 * router.navigate(search.address() + match.query().with("page", "2"));
 * }</pre>
 *
 * <p>A {@code +} reads as a space, as HTML forms write it. A malformed escape stays as typed.
 */
public final class QueryString {
  private final ArrayList<String> names = new ArrayList<>();
  private final ArrayList<String> values = new ArrayList<>();

  private QueryString() {}

  /** A query with one parameter, or with none if {@code value} is null. */
  public static QueryString of(String name, String value) {
    return new QueryString().with(name, value);
  }

  static QueryString parse(String raw) {
    QueryString query = new QueryString();
    for (int start = 0; raw != null && start < raw.length(); ) {
      int separator = raw.indexOf("&", start);
      String pair = raw.substring(start, separator < 0 ? raw.length() : separator);
      if (!pair.isEmpty()) {
        String name = Addresses.before("=", pair);
        query.add(decode(name), decode(pair.substring(Math.min(name.length() + 1, pair.length()))));
      }
      start += pair.length() + 1;
    }
    return query;
  }

  /** The first value of {@code name}: empty for a bare {@code ?name}, and null if it is absent. */
  public String get(String name) {
    int index = names.indexOf(name);
    return index < 0 ? null : values.get(index);
  }

  /** Every value of {@code name}, as in {@code ?tag=a&tag=b}. */
  public List<String> getAll(String name) {
    ArrayList<String> all = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equals(name)) {
        all.add(values.get(i));
      }
    }
    return all;
  }

  /** A copy in which {@code name} has this one value, or is absent if {@code value} is null. */
  public QueryString with(String name, String value) {
    return withAll(name, Collections.singletonList(value));
  }

  /** A copy in which {@code name} has these values in place of its former ones. */
  public QueryString withAll(String name, List<String> replacements) {
    QueryString copy = new QueryString();
    int place = names.indexOf(name);
    for (int i = 0; i <= names.size(); i++) {
      if (i == (place < 0 ? names.size() : place)) {
        replacements.forEach(value -> copy.add(name, value));
      } else if (i < names.size() && !names.get(i).equals(name)) {
        copy.add(names.get(i), values.get(i));
      }
    }
    return copy;
  }

  /** The encoded query with its {@code ?}, ready to append to an address; empty if it is empty. */
  @Override
  public String toString() {
    String text = "";
    for (int i = 0; i < names.size(); i++) {
      text += (i == 0 ? "?" : "&") + Percent.encode(names.get(i), "");
      text += "=" + Percent.encode(values.get(i), "");
    }
    return text;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof QueryString
        && names.equals(((QueryString) other).names)
        && values.equals(((QueryString) other).values);
  }

  @Override
  public int hashCode() {
    return 31 * names.hashCode() + values.hashCode();
  }

  private void add(String name, String value) {
    if (value != null) {
      names.add(name);
      values.add(value);
    }
  }

  private static String decode(String part) {
    return new Decoded(part.replace('+', ' ')).text;
  }
}
