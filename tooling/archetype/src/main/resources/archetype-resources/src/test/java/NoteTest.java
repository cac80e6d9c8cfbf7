package ${package};

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

/** Runs on the JVM, and again in Chromium. */
public class NoteTest {
  @Test
  public void aNoteNeedsText() {
    Note note = new Note();
    assertFalse(note.validate());

    note.text.set("Water the ferns");

    assertTrue(note.validate());
  }

  @Test
  public void starredNotesAreCounted() {
    Note starred = new Note();
    starred.starred.set(true);

    assertEquals(new Tally(2, 1), Tally.of(List.of(new Note(), starred)));
  }
}
