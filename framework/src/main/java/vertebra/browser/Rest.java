package vertebra.browser;

import vertebra.sync.RestAdapter;

/**
 * Keeps records on a REST server, by the browser's {@code fetch}.
 *
 * <pre>{@code
 * var contacts = new Collection<>(Contact::new, Rest.at("/api/contacts"));
 * }</pre>
 *
 * <p>All adapters made here share one queue, so a page's writes go out in the order of the calls,
 * across collections too. {@link RestAdapter} has the options.
 */
public final class Rest {
  private static final RestAdapter DEFAULTS = RestAdapter.over(new Fetch());

  private Rest() {}

  /** The adapter for the collection at {@code url}. */
  public static RestAdapter at(String url) {
    return DEFAULTS.at(url);
  }

  /** An adapter with no URL yet, on which to set what all of an application's adapters share. */
  public static RestAdapter defaults() {
    return DEFAULTS;
  }
}
