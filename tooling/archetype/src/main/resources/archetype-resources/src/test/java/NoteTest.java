package ${package};

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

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
}
