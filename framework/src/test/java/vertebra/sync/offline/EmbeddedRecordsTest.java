package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.Relation;
import vertebra.sync.Response;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.tabs.Tab;

/** Groups whose records carry their contacts, which have an adapter and writes of their own. */
public class EmbeddedRecordsTest extends OfflineStory {
  private final String choir = server.insert("groups", "{'name':'Choir'}");
  private final String ada = server.insert("contacts", "{'name':'Ada','group':1}");
  private final String bo = server.insert("contacts", "{'name':'Bo','group':1}");
  private Relation<Item, Item> members;

  @Before
  public void embedContactsInReadsOfGroups() {
    network =
        request ->
            direct(request)
                .map(
                    reply ->
                        request.toString().startsWith("GET /groups")
                            ? Response.of(200, embed(reply.json()).toString())
                            : reply);
  }

  private Json embed(Json groups) {
    if (groups.isArray()) {
      List<Json> each = groups.elements();
      each.replaceAll(this::embed);
      return Json.array(each);
    }
    List<Json> contacts = new ArrayList<>(server.table("contacts").values());
    contacts.removeIf(contact -> !groups.get("id").equals(contact.get("group")));
    return Fields.with(groups, "contacts", Json.array(contacts));
  }

  private Tab openGroupsAlone() {
    Tab tab = openBlank();
    members =
        Relation.between(tab.groups, tab.contacts, contact -> contact.group)
            .embeddingChildren("contacts");
    tab.groups.fetch();
    settle();
    return tab;
  }

  private String inChoir(Tab tab) {
    return names(members.childrenOf(tab.groups.get(choir)));
  }

  private void editDeleteAndAdd(Tab tab) {
    save(tab.contacts.get(ada).name, "Ada L.");
    tab.contacts.get(bo).destroy();
    create(tab.contacts, Item.named("Cy").in(tab.groups.get(choir)));
  }

  @Test
  public void aParentHidesNoQueuedEditDeleteOrCreateOfItsChildren() {
    Tab tab = openGroupsAlone();
    setOnline(false);
    editDeleteAndAdd(tab);

    tab.groups.fetch();
    settle();
    assertEquals("Ada L. Cy", inChoir(tab));
    tab.crash();
    assertEquals("Ada L. Cy", inChoir(openGroupsAlone()));
  }

  @Test
  public void aCachedParentDoesNotUndoWritesThatHaveArrived() {
    Tab tab = openGroupsAlone();
    editDeleteAndAdd(tab);
    setOnline(false);

    save(tab.groups.get(choir).city, "Ely");
    assertEquals("Ada L. Cy", inChoir(tab));
    tab.crash();
    assertEquals("Ada L. Cy", inChoir(openGroupsAlone()));
  }

  @Test
  public void aParentStillBringsOtherPeoplesChanges() {
    Tab tab = openGroupsAlone();
    save(tab.contacts.get(ada).name, "Ada L.");
    save(tab.contacts.get(bo).name, "Bo K.");
    server.edit("contacts", ada, "name", "Ada Byron");
    server.delete("contacts", bo);
    server.insert("contacts", "{'name':'Di','group':1}");

    tab.groups.fetch();
    settle();

    assertEquals("Ada Byron Di", inChoir(tab));
  }

  @Test
  public void aChildMovedOfflineStaysWithItsNewParent() {
    String band = server.insert("groups", "{'name':'Band'}");
    Tab tab = openGroupsAlone();
    setOnline(false);
    members.add(tab.groups.get(band), tab.contacts.get(ada));
    settle();

    tab.groups.fetch();
    settle();

    assertEquals("Bo", inChoir(tab));
    assertEquals("Ada", names(members.childrenOf(tab.groups.get(band))));
  }

  @Test
  public void savingAParentDoesNotSendItsChildrenBack() {
    save(openGroupsAlone().groups.get(choir).city, "Ely");

    assertEquals("{\"name\":\"Choir\",\"id\":1,\"city\":\"Ely\"}", writes().get(0).body());
  }

  @Test
  public void anEmbeddedParentNeitherUndoesAMoveNorIsSentBack() {
    String band = server.insert("groups", "{'name':'Band'}");
    String cy = server.insert("contacts", "{'name':'Cy','group':1,'of':{'id':1,'name':'Choir'}}");
    network = this::direct;
    Tab tab = open();
    members =
        Relation.between(tab.groups, tab.contacts, contact -> contact.group).embeddingParent("of");
    setOnline(false);

    members.add(tab.groups.get(band), tab.contacts.get(cy));
    settle();
    assertEquals("Cy", names(members.childrenOf(tab.groups.get(band))));
    setOnline(true);
    assertNull(Json.parse(writes().get(0).body()).get("of"));
  }
}
