package contacts;

import static vertebra.view.Events.CLICK;

import vertebra.view.Template;
import vertebra.view.View;

/** Stands in for a page whose data is on its way, out of reach or gone. */
final class AbsentPage extends View {
  AbsentPage(Store store) {
    super(Template.byId("absent"));
    text("h1", () -> store.isLoading() ? "Loading…" : headline(store));
    visible(".unavailable", store::isUnavailable);
    visible(".gone", store::isLoaded);
    on(CLICK, ".reload", e -> store.states.load());
  }

  private static String headline(Store store) {
    return store.isLoaded() ? "No such contact" : "Your contacts could not be loaded";
  }
}
