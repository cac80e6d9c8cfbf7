package ${package}.client;

import static vertebra.view.Events.CLICK;
import static vertebra.view.Events.ENTER;

import ${package}.shared.Note;
import elemental2.dom.DomGlobal;
import vertebra.browser.IndexedDb;
import vertebra.browser.Offline;
import vertebra.browser.Rest;
import vertebra.browser.WebSocketTransport;
import vertebra.model.Adapter;
import vertebra.model.Collection;
import vertebra.state.Variable;
import vertebra.sync.LiveConnection;
import vertebra.sync.offline.Outbox;
import vertebra.view.View;

/** The page: a field for new notes, the list, and whether the server has them all. */
public final class App extends View {
  /** Where the login page is: on this origin, except under vertebra:dev. */
  private static final String SERVER = System.getProperty("app.server", "");

  private enum Link {
    OFFLINE,
    SIGNED_OUT,
    LOST,
    CONNECTED
  }

  private record Status(Link link, int unsent) {
    String text() {
      String waiting = unsent == 0 ? "" : ", " + unsent + " unsent";
      return switch (link) {
        case OFFLINE -> "Offline" + waiting;
        case SIGNED_OUT -> "Signed out" + waiting;
        case LOST -> "Not connected" + waiting;
        case CONNECTED -> unsent == 0 ? "All saved" : "Saving" + waiting;
      };
    }
  }

  private final Outbox outbox = own(Offline.outbox(IndexedDb.named("${artifactId}")));
  private final LiveConnection live =
      own(new LiveConnection(WebSocketTransport.at("/api/changes")));
  private final Adapter remote =
      live.channel("notes", Rest.at("/api/notes").forSpring().versionedBy("version"));
  private final Collection<Note> notes =
      own(new Collection<>(Note::new, outbox.adapter("notes", remote)));

  private final Variable<String> draft = new Variable<>("");
  private final Variable<String> error = new Variable<>(null);

  private App() {
    super("main");
    bind(".draft", draft);
    on(ENTER, ".draft", e -> add());
    text(".error", error);

    text(".status", () -> new Status(link(), outbox.size()).text());
    attribute(".sign-in", "href", () -> SERVER + "/login");
    visible(".sign-in", () -> link() == Link.SIGNED_OUT || link() == Link.LOST);
    // Signing out clears this device, so it waits until the server has everything.
    visible(".sign-out", () -> outbox.size() == 0 && link() == Link.CONNECTED);
    on(CLICK, ".sign-out", e -> signOut());

    list(".refused", outbox.refused(), RefusalView::new);
    list(".notes", notes, NoteView::new);
    visible(".empty", () -> notes.isEmpty() && !notes.isLoading() && notes.loadFailure() == null);
    notes.fetch().onFailure(shownByTheStatus -> {});
  }

  /** Runs once the page has been parsed. */
  public static void main(String[] args) {
    new App();
  }

  private void add() {
    Note note = new Note();
    note.text.set(draft.get().strip());
    boolean valid = note.validate();
    error.set(note.text.error());
    if (valid) {
      draft.set("");
      notes.create(note).onFailure(failure -> giveBack(note));
    }
  }

  private void giveBack(Note note) {
    notes.remove(note);
    draft.set(note.text.get());
    error.set("This browser could not store the note. Free some space, and try again.");
  }

  /** A browser is not told why a WebSocket was refused, so a lost one may be for want of a login. */
  private Link link() {
    if (!outbox.isOnline()) {
      return Link.OFFLINE;
    } else if (outbox.needsCredentials()) {
      return Link.SIGNED_OUT;
    }
    return switch (live.state()) {
      case IDLE, CONNECTING, CONNECTED -> Link.CONNECTED;
      case DISCONNECTED -> Link.LOST;
    };
  }

  private void signOut() {
    live.close();
    outbox.signOut().onDone(() -> DomGlobal.location.assign(SERVER + "/logout"));
  }
}
