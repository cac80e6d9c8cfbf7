package ${package};

import static vertebra.view.Events.CHANGE;
import static vertebra.view.Events.CLICK;

import vertebra.view.Template;
import vertebra.view.View;

/** One note in the list. Its markup is the template "note" in index.html. */
final class NoteView extends View {
  NoteView(Note note) {
    super(Template.byId("note"));
    text(".text", note.text);
    toggleClass("starred", note.starred);
    bind(".star", note.starred);
    on(CHANGE, ".star", e -> note.save());
    on(CLICK, ".delete", e -> note.destroy());
  }
}
