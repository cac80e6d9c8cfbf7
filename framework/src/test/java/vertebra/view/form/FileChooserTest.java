package vertebra.view.form;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;

import org.junit.Test;

public class FileChooserTest {
  private final FileChooser chooser =
      FileChooser.accepting("image/*", " .CSV", "application/json").upTo(1_590_000);

  @Test
  public void typesMatchByFamilyExtensionOrNameInAnyCase() {
    assertNull(chooser.refusalOf("a.png", "image/png", 1));
    assertNull(chooser.refusalOf("CREW.Csv", "", 0));
    assertNull(chooser.refusalOf("a", "application/json;charset=utf-8", 1_590_000));
    assertNull(FileChooser.accepting().refusalOf("a", "", 5e9));
  }

  @Test
  public void aRefusalNamesTheFileAndTheLimit() {
    assertEquals(
        "\"a.csv.exe\" is not of an accepted type: image/*, .csv, application/json.",
        chooser.refusalOf("a.csv.exe", "", 1).getMessage());
    assertEquals(
        "\"a.csv\" is too large. The limit is 1.5 MB.",
        chooser.refusalOf("a.csv", "", 1_590_001).getMessage());
  }

  @Test
  public void aLimitThatCouldNeverBeMetIsAnError() {
    assertThrows(IllegalArgumentException.class, () -> FileChooser.accepting("csv"));
    assertThrows(IllegalArgumentException.class, () -> FileChooser.accepting(".a,.b"));
    assertThrows(IllegalArgumentException.class, () -> chooser.upTo(0));
  }
}
