package ${package}.client;

import static vertebra.view.Events.CLICK;

import ${package}.shared.Note;
import vertebra.model.SyncState;
import vertebra.view.Template;
import vertebra.view.View;

/** One note in the list. Its markup is the template "note" in index.html. */
final class NoteView extends View {
  NoteView(Note note) {
    super(Template.byId("note"));
    text(".text", note.text);
    visible(".unsent", () -> note.syncState() != SyncState.SAVED);
    on(CLICK, ".delete", e -> note.destroy());
  }
}
