package contacts;

import static vertebra.view.Events.CLICK;

import elemental2.dom.DomGlobal;
import vertebra.browser.AppUpdate;
import vertebra.browser.TranslatedMessages;
import vertebra.model.ValidationMessages;
import vertebra.state.Failures;
import vertebra.state.Variable;
import vertebra.sync.SyncException;
import vertebra.view.View;

/** The frame: a sidebar, the page that the address names, and what there is to say about sync. */
public final class ContactsApp extends View {
  private ContactsApp() {
    super(".app");
    Variable<String> problem = new Variable<>(null);
    own(Failures.onUnhandled(failure -> problem.set(explain(failure))));
    text(".problem p", problem);
    visible(".problem", () -> problem.get() != null);
    on(CLICK, ".dismiss", e -> problem.set(null));
    visible(".update", own(AppUpdate.watch())::isReady);
    on(CLICK, ".update button", e -> DomGlobal.location.reload());

    Store store = own(new Store());
    store.load();

    Pages pages = own(new Pages(store, region("main")));
    toggleClass("open", () -> !pages.list.isActive());
    own(new Sidebar(store, pages));
    own(new StatusBar(store));
    list(".refusals", store.outbox.refused(), refused -> new RefusalView(refused, store, pages));
    list(".stalls", store.stalled, write -> new StalledView(write, store));
    pages.router.start();
  }

  /** Starts the app. */
  public static void main(String[] args) {
    ValidationMessages.use(TranslatedMessages.builtIn(Words.FORMATS));
    new ContactsApp();
  }

  private static String explain(Throwable failure) {
    return failure instanceof SyncException
        ? ((SyncException) failure).userMessage()
        : failure.getMessage();
  }
}
