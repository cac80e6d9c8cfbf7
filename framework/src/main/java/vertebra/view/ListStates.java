package vertebra.view;

import elemental2.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.json.JsonException;
import vertebra.model.Collection;
import vertebra.model.LiveList;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Value;

/**
 * Shows whether a list is loading, empty or could not be loaded, and lets the user try again.
 * Immutable: each option returns a variant.
 *
 * <pre>{@code
 * // <div role="status">
 * //   <p data-list-state="loading">Loading…</p>
 * //   <p data-list-state="empty">No tasks yet.</p>
 * //   <p data-list-state="failed">Tasks could not be loaded. <button data-retry>Try again</button></p>
 * // </div>
 * own(ListStates.of(tasks, tasks::fetch).load().bind(element()));
 * }</pre>
 *
 * <p>At most one state holds, and none while there are rows and nothing has failed. A record that
 * was left out because it does not fit its model is no failure, unless no other is left.
 */
public final class ListStates {
  private static final String MARK = "data-list-state";
  private static final List<String> NAMES = List.of("loading", "failed", "empty", "no-match");

  /** The listed collection, and then those that it needs. */
  private final List<Source> sources;

  private final Value<? extends LiveList<?>> shown;

  private ListStates(List<Source> sources, Value<? extends LiveList<?>> shown) {
    this.sources = sources;
    this.shown = shown;
  }

  /** The states of {@code records}, which {@code fetch} loads. */
  public static ListStates of(Collection<?> records, Supplier<? extends Async<?>> fetch) {
    return new ListStates(List.of(new Source(records, fetch)), () -> records);
  }

  /** A variant that loads {@code others} too, and counts their loading and failure as its own. */
  public ListStates needing(Collection<?> others, Supplier<? extends Async<?>> fetch) {
    List<Source> all = new ArrayList<>(sources);
    all.add(new Source(others, fetch));
    return new ListStates(all, shown);
  }

  /**
   * A variant for a page that shows only some records, as after a search. When there are records
   * and {@code matches} has none, the state is {@code no-match}.
   */
  public ListStates showing(Value<? extends LiveList<?>> matches) {
    return new ListStates(sources, matches);
  }

  /** Starts the fetches, and returns this. Their failure shows as a state, and is not reported. */
  public ListStates load() {
    Batch.batch(
        () -> {
          sources.subList(1, sources.size()).forEach(Source::load);
          sources.get(0).load();
        });
    return this;
  }

  /** Whether a fetch is out, with or without rows on show. Observable. */
  public boolean isLoading() {
    boolean loading = false;
    for (Source source : sources) {
      loading |= source.records.isLoading();
    }
    return loading;
  }

  /** Why the list could not be loaded, or null. Observable. */
  public Throwable failure() {
    for (Source source : sources) {
      Throwable failure = source.records.loadFailure();
      if (failure != null && (source.records.isEmpty() || !(failure instanceof JsonException))) {
        return failure;
      }
    }
    return null;
  }

  /**
   * Shows each element in {@code root} that has a {@code data-list-state} only while that state
   * holds, and has a click on {@code data-retry} load again. Where no element stands for {@code
   * no-match}, that of {@code empty} does.
   */
  public Subscription bind(Element root) {
    List<Element> marked = root.querySelectorAll("[" + MARK + "]").asList();
    if (marked.isEmpty()) {
      throw new IllegalArgumentException(
          "Nothing here shows the state of a list. Give elements a " + MARK + " of " + NAMES + ".");
    }
    marked.forEach(ListStates::requireKnown);
    String unmatched = root.querySelector("[" + MARK + "=no-match]") == null ? "empty" : "no-match";
    Owner binding = new Owner();
    for (Element each : marked) {
      String name = each.getAttribute(MARK);
      binding.own(new VisibilityBinding(each, () -> name.equals(state(unmatched))).start());
    }
    for (Element button : root.querySelectorAll("[data-retry]").asList()) {
      binding.own(Listeners.on(button, "click", event -> retry(button, root)));
    }
    return binding;
  }

  private String state(String unmatched) {
    if (failure() != null) {
      return "failed";
    } else if (!shown.get().isEmpty()) {
      return null;
    } else if (isLoading()) {
      return "loading";
    }
    return sources.get(0).records.isEmpty() ? "empty" : unmatched;
  }

  private void retry(Element button, Element root) {
    if (button.matches(":focus")) {
      // The button is about to be hidden, which would send the keyboard back to the page's top.
      button.blur();
      FocusReturn.enter(root);
    }
    load();
  }

  private static void requireKnown(Element marked) {
    String name = marked.getAttribute(MARK);
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is no state of a list. A " + MARK + " is one of " + NAMES + ".");
    }
  }

  private static final class Source {
    final Collection<?> records;
    private final Supplier<? extends Async<?>> fetch;

    Source(Collection<?> records, Supplier<? extends Async<?>> fetch) {
      this.records = records;
      this.fetch = fetch;
    }

    void load() {
      fetch.get().onFailure(shownAsState -> {});
    }
  }
}
