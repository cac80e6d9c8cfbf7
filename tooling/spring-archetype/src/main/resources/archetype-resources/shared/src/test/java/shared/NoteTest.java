package ${package}.shared;

import static org.junit.Assert.assertEquals;

import java.util.Set;
import org.junit.Test;

public class NoteTest {
  @Test
  public void aNoteWithoutTextIsNotValid() {
    Note note = new Note();

    note.validate();

    assertEquals(Set.of("text"), note.errors().keySet());
  }
}
