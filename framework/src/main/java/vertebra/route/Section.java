package vertebra.route;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A route with routes nested in it. Its handler runs on the way in, and what that returns is handed
 * to each nested handler for as long as the user stays inside.
 *
 * <pre>{@code
 * Section<ContactsPage> people = router.section("contacts", match -> main.show(new ContactsPage()));
 * people.route("", (page, match) -> page.showNobody());
 * people.route("new", (page, match) -> page.create());
 * people.route(":id", (page, match) -> page.show(match.param("id")));
 * }</pre>
 *
 * <p>The section's {@link Match} stays open until the user leaves the section or one of the
 * section's own parameters changes. Its bare address matches even with no nested route for it.
 *
 * @param <V> what the nested routes share, usually a view
 */
public final class Section<V> extends Route {
  private final Function<Match, V> opener;

  /** The open match; null if there is none, or if its handler threw. */
  private Match visit;

  private V shared;
  private boolean opening;
  private Runnable postponed;

  Section(Router router, String pattern, Function<Match, V> opener) {
    super(router, pattern, null);
    this.opener = opener;
  }

  /** Adds a route whose pattern continues this section's. It sees the section's parameters too. */
  public Route route(String pattern, BiConsumer<? super V, Match> handler) {
    return nest(
        new Route(router, continued(pattern), match -> handler.accept(shared, match)) {
          @Override
          void enter(Match match) {
            if (openAround(match)) {
              super.enter(match);
            }
          }
        });
  }

  /** Adds a section inside this one. */
  public <W> Section<W> section(String pattern, BiFunction<? super V, Match, W> handler) {
    return nest(new Section<>(router, continued(pattern), match -> handler.apply(shared, match)));
  }

  @Override
  public Section<V> guard(Function<Match, Verdict> guard) {
    super.guard(guard);
    return this;
  }

  @Override
  boolean keeps(Match open, Match next) {
    Route inside = next.route;
    while (inside != null && inside != this) {
      inside = inside.section;
    }
    for (String name : PatternSyntax.names(pattern)) {
      if (!Objects.equals(open.params.get(name), next.params.get(name))) {
        return false;
      }
    }
    return inside != null && open == visit;
  }

  @Override
  void enter(Match match) {
    if (visit != null || (section != null && !section.openAround(match))) {
      return;
    }
    router.open(match);
    visit = match;
    match.own(of(this::forget));
    opening = true;
    boolean opened = false;
    try {
      V made = opener.apply(match);
      if (visit == match) {
        shared = made;
        opened = true;
      }
    } finally {
      if (visit == match) {
        finishOpening(opened);
      }
    }
  }

  private void finishOpening(boolean opened) {
    Runnable waiting = postponed;
    opening = false;
    postponed = null;
    if (!opened) {
      visit = null;
    } else if (waiting != null) {
      waiting.run();
    }
  }

  /** Opens this section if need be, and returns whether {@code inner} may be entered now. */
  private boolean openAround(Match inner) {
    Navigation navigation = router.history.latest;
    if (opening) {
      // The handler has redirected into its own section, before returning what the routes share.
      postponed = () -> navigation.resume(router);
      return false;
    }
    enter(new Match(this, inner.address, inner.params));
    inner.parent = visit;
    return visit != null && navigation == router.history.latest;
  }

  private void forget() {
    visit = null;
    shared = null;
    opening = false;
    postponed = null;
  }

  private String continued(String nested) {
    String rest = Addresses.normalize(nested);
    boolean joined =
        pattern.isEmpty() || pattern.endsWith("/") || rest.isEmpty() || rest.startsWith("(/");
    return pattern + (joined ? "" : "/") + rest;
  }

  private <R extends Route> R nest(R route) {
    route.section = this;
    // Nested routes go before the section itself, which matches only what they leave.
    return own(router.add(Math.max(0, router.routes.indexOf(this)), route));
  }
}
