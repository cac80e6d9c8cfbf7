package ${package};

import static vertebra.view.Events.ENTER;

import vertebra.browser.HashHistory;
import vertebra.browser.LocalStorage;
import vertebra.model.Collection;
import vertebra.model.LiveList;
import vertebra.route.Route;
import vertebra.route.Router;
import vertebra.state.Variable;
import vertebra.view.View;

/** The page: a field for new notes, and a list of all of them or of the starred ones. */
public final class App extends View {
  private final Collection<Note> notes =
      own(new Collection<>(Note::new, LocalStorage.named("${artifactId}")));
  private final Variable<String> draft = new Variable<>("");

  private App() {
    super("main");
    bind(".draft", draft);
    on(ENTER, ".draft", e -> add());

    Router router = own(new Router(HashHistory.create()));
    Route starred = router.route("starred", match -> {});
    router.start();
    toggleClass(".show-all", "current", () -> !starred.isActive());
    toggleClass(".show-starred", "current", starred::isActive);

    LiveList<Note> shown = notes.filter(note -> !starred.isActive() || note.starred.get());
    list(".notes", shown, NoteView::new);
    visible(".empty", shown::isEmpty);
    text(".tally", () -> Tally.of(notes).text());
    notes.fetch();
  }

  /** Runs once the page has been parsed. */
  public static void main(String[] args) {
    new App();
  }

  private void add() {
    Note note = new Note();
    note.text.set(draft.get().strip());
    if (note.validate()) {
      notes.create(note);
      draft.set("");
    }
  }
}
