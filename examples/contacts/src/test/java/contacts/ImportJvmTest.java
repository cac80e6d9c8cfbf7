package contacts;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.sync.StorageException;

public class ImportJvmTest {
  private static final String ZOE =
      "{'name':'Zoë','email':'zoe@example.org','phone':'555','group':'Choir'}";

  private final AddressBook book = new AddressBook();

  @Test
  public void untidyFilesGiveWhatACleanOneDoes() {
    for (String file :
        List.of(
            "[" + ZOE + "]",
            ZOE,
            "{'version':1,'Contacts':[" + ZOE + "]}",
            "[{' Name ':'\u00A0Zoë ','EMAIL':'zoe@example.org\\n','phone':555,'Group':' Choir',"
                + "'photo':''}]")) {
      AddressBook fresh = new AddressBook();
      fresh.importText(quoted(file));
      assertEquals(file, Json.parse(quoted("[" + ZOE + "]")), Json.parse(fresh.export()));
    }
  }

  @Test
  public void eachBadRecordIsRefusedAloneAndLeavesNoGroupBehind() {
    Importer done =
        book.importText(
            quoted(
                "[7, {'name':'Ada','phone':['1'],'group':'Band'}, {'name':'A','NAME':'B'},"
                    + " {'name':'Ben','city':'Bath','id':4}, {'name':'Cy','phone':'\\u001b5'}]"));

    assertEquals(
        List.of(
            "Record 1 – It is not an object with a name.",
            "Record 2 (Ada) – phone: Must be text.",
            "Record 3 (B) – name: Is given twice.",
            "Record 5 (Cy) – phone: Has control characters."),
        done.refused);
    assertEquals(Set.of("city", "id"), done.ignoredFields);
    assertEquals(Json.parse(quoted("[{'name':'Ben'}]")), Json.parse(book.export()));
    assertEquals(0, book.groups.size());
  }

  @Test
  public void aDuplicateHasTheSameNameEmailAndPhoneInAnyCase() {
    Importer done =
        book.importText(
            quoted("[{'name':'A B'}, {'name':'a\u00A0\\nb'}, {'name':'Ada','phone':'5'}]"));

    assertEquals(List.of(2, 1), List.of(done.added, done.skipped));
    assertEquals(2, book.importText(book.export()).skipped);
    assertEquals(2, book.contacts.size());
  }

  @Test
  public void aFileOfAnotherShapeOrOverTheLimitIsRefusedWhole() {
    assertTrue(refusalOf("\n").contains("no contacts"));
    assertTrue(refusalOf("{\"boats\": 3}").contains("no contacts"));
    assertTrue(refusalOf("[" + "{},".repeat(20_000) + "{}]").contains("Split it"));
  }

  @Test
  public void aContactThatCannotBeStoredFailsItsStepAndIsNotListed() {
    Importer importer = new Importer(book.contacts, book.groups, book.membership);
    book.storage.setBlocked(true);

    Throwable failure =
        importer.take(ContactFile.read(quoted("[{'name':'Ada'},{'name':'Ben'}]")), 0, 2).failure();

    assertTrue(failure instanceof StorageException);
    assertEquals(List.of(0, 0), List.of(importer.added, book.contacts.size()));
  }

  private String refusalOf(String file) {
    return assertThrows(JsonException.class, () -> book.importText(file)).getMessage();
  }

  private static String quoted(String json) {
    return json.replace('\'', '"');
  }
}
