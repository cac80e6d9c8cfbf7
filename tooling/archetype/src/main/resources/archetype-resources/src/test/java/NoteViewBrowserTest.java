package ${package};

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** Runs in Chromium only, on a page that has the templates of index.html. */
public class NoteViewBrowserTest {
  @Test
  public void theViewFollowsItsNote() {
    Note note = new Note();
    NoteView view = new NoteView(note);

    note.text.set("Water the ferns");

    assertEquals("Water the ferns", view.find(".text").textContent);
    view.close();
  }
}
