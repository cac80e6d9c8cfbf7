package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.boat;
import static vertebra.model.Boats.ids;
import static vertebra.model.Boats.json;
import static vertebra.model.Boats.record;

import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Boats.Boat;
import vertebra.model.internal.Ids;
import vertebra.state.Async;
import vertebra.state.Failures;
import vertebra.state.MutableValue;

public class RelationTest {
  private final HeldWrites server = new HeldWrites();
  private final Collection<Boat> boats = new Collection<>(Boat::new, server);
  private final Collection<Sailor> sailors = new Collection<>(Sailor::new, server);
  private final Relation<Boat, Sailor> crew =
      Relation.between(boats, sailors, sailor -> sailor.boatId)
          .embeddingChildren("crew")
          .embeddingParent("boat");

  private final Boat tern = boats.add(boat(1));
  private final Boat auk = boats.add(boat(2));

  @Before
  public void signOn() {
    sailors.set(json("[{'id':5,'boat_id':1},{'id':6,'boat_id':'1'},{'id':7,'boat_id':9}]"));
  }

  @Test
  public void hasManyIsLiveAndInTheOrderOfTheChildren() {
    LiveList<Sailor> aboard = crew.childrenOf(tern);
    assertEquals("5,6", ids(aboard));
    assertTrue(crew.childrenOf(auk).isEmpty());
    assertSame(aboard, crew.childrenOf(boat(1)));
    Sailor seven = sailors.get("7");
    seven.boatId.onChange(key -> assertEquals("5,6,7", ids(aboard)));

    seven.boatId.set(Json.of(1));
    sailors.orderBy((a, b) -> b.id().compareTo(a.id()));
    sailors.remove(sailors.get("6"));

    assertEquals("7,5", ids(aboard));
  }

  @Test
  public void theKeyIsNamedAfterTheParentUnlessOverridden() {
    assertEquals("log_book_id", Ids.keyName("LogBook"));
    assertEquals("log_book_id", Ids.keyName("logBook"));
    assertEquals("http_log_id", Ids.keyName("HTTPLog"));
    Sailor sailor = sailors.get("5");
    sailor.mentor.set(Json.of("6"));
    assertEquals(json("{'id':5,'boat_id':1,'mentor':'6'}"), sailor.toJson());
  }

  @Test
  public void addKeysAndSavesAndRemoveNullsTheKeyAndSaves() {
    Async<Sailor> created = crew.add(auk, new Sailor());
    server.answer("{'id':8}");
    crew.add(auk, sailors.get("5"));
    server.answer("null");
    crew.remove(auk, created.value());
    crew.remove(auk, sailors.get("6"));

    assertEquals(json("{'boat_id':2}"), server.sent.get(0).body());
    assertEquals(json("{'id':5,'boat_id':2}"), server.sent.get(1).body());
    assertEquals(json("{'id':8,'boat_id':null}"), server.lastBody());
    assertEquals("5", ids(crew.childrenOf(auk)));
    assertEquals("6", ids(crew.childrenOf(tern)));
    assertEquals("5,6,7,8", ids(sailors));
  }

  @Test
  public void aChildThatWouldBeInvalidIsLeftAsItWas() {
    Sailor invalid = new Sailor();
    invalid.mentor.required();
    sailors.get("5").boatId.required();
    List<Throwable> failures = new ArrayList<>();

    crew.add(auk, invalid).onFailure(failures::add);
    crew.remove(tern, sailors.get("5")).onFailure(failures::add);

    assertEquals(2, failures.size());
    assertEquals("5,6,7", ids(sailors));
    assertEquals("5,6", ids(crew.childrenOf(tern)));
    assertEquals(List.of(), server.sent);
  }

  @Test
  public void assigningChildrenEvictsTheFormerOnesAndSendsNothing() {
    crew.setChildren(tern, List.of(sailor(8), sailor(6)));

    assertEquals("6,7,8", ids(sailors));
    assertEquals("6,8", ids(crew.childrenOf(tern)));
    assertEquals(List.of(), server.sent);
  }

  @Test
  public void belongsToIsLiveAndAssigningLoadsTheParent() {
    List<String> seen = new ArrayList<>();
    MutableValue<Boat> boat = crew.parentOf(sailors.get("7"));
    boat.watch(parent -> seen.add(parent == null ? "none" : parent.id()));

    boats.add(boat(9));
    boat.set(boat(10));
    sailors.get("7").set(json("{'boat':{'id':11,'name':'Skua'}}"));
    boat.set(null);

    assertEquals(List.of("none", "9", "10", "11", "none"), seen);
    assertEquals("1,2,9,10,11", ids(boats));
    assertEquals(json("{'id':7,'boat_id':null}"), sailors.get("7").toJson());
  }

  @Test
  public void hasOneIsTheFirstChildAndAssigningKeysAndLoadsIt() {
    assertEquals("5", crew.childOf(tern).get().id());
    assertNull(crew.childOf(auk).get());

    crew.childOf(auk).set(sailor(8));
    crew.childOf(tern).set(null);

    assertSame(sailors.get("8"), crew.childOf(auk).get());
    assertEquals("6", crew.childOf(tern).get().id());
  }

  @Test
  public void nestedJsonFillsTheRelationWhateverTheFieldOrder() {
    List<String> log = record(sailors);
    boats.onAdd((added, index) -> assertEquals("8", ids(crew.childrenOf(added))));

    boats.set(json("[{'crew':[{'id':8}],'id':3,'flag':'NO'}]"), Merge.all().withoutRemoving());

    assertEquals(json("{'id':8,'boat_id':3}"), sailors.get("8").toJson());
    assertEquals(json("{'id':3,'afloat':true,'flag':'NO'}"), boats.get("3").toJson());
    assertEquals(List.of("add 8@3", "update"), log);
    assertEquals(List.of(), server.sent);
  }

  @Test
  public void aServersListOfChildrenSparesThoseItCannotKnowOf() {
    crew.add(tern, new Sailor());

    server.feeds.get(0).put(json("{'id':1,'crew':[{'id':6},{'id':7}]}"), Origin.SERVER);

    assertEquals("6,7,null", ids(crew.childrenOf(tern)));
    assertNull(sailors.get("5"));
    assertEquals(List.of(), sailors.get("7").unsaved());
  }

  @Test
  public void aServersEmbeddedParentIsLoadedAndIsNoEdit() {
    server.feeds.get(1).put(json("{'id':8,'boat':{'id':3,'name':'Skua'}}"), Origin.SERVER);

    assertEquals("Skua", crew.parentOf(sailors.get("8")).get().name.get());
    assertEquals(List.of(), sailors.get("8").unsaved());
  }

  @Test
  public void aWrongValueInAnEmbeddedRecordNamesItsPathAndAppliesNothing() {
    Json wrong = json("[{'id':1,'name':'Auk','crew':[{'id':8},{'id':[]}]}]");

    assertEquals(
        "[0].crew[1].id", assertThrows(JsonException.class, () -> boats.set(wrong)).path());
    assertThrows(JsonException.class, () -> tern.set(wrong.elements().get(0)));

    assertNull(tern.name.get());
    assertEquals("5,6,7", ids(sailors));
  }

  @Test
  public void aDamagedChildFromAServerCostsOnlyItself() {
    List<Throwable> failures = new ArrayList<>();
    Subscription handler = Failures.onUnhandled(failures::add);
    server.feeds.get(0).put(json("{'id':1,'crew':[{'id':8},{'id':5,'mentor':[]}]}"), Origin.SERVER);
    handler.close();

    assertEquals(1, failures.size());
    assertEquals("5,6,8", ids(crew.childrenOf(tern)));
  }

  @Test
  public void anUnsavedParentHasItsEmbeddedChildrenWithOrWithoutAnId() {
    Boat nameless = boats.add(boat("{'crew':[{'id':8}]}"));
    Collection<ModelTest.Generated> clubs = new Collection<>(ModelTest.Generated::new);
    Relation.between(clubs, sailors, sailor -> sailor.mentor).embeddingChildren("captain");
    Model club = clubs.set(json("[{'captain':{'id':9}}]")).get(0);

    assertEquals("8", ids(crew.childrenOf(nameless)));
    assertEquals(Json.of(club.id()), sailors.get("9").mentor.get());
  }

  @Test
  public void keysFollowARenameWithoutBecomingEditsOrDisturbingTheList() {
    Boat temporary = boats.add(boat("{'id':'tmp-1'}"));
    server.feeds.get(1).put(json("{'id':8,'boat_id':'tmp-1'}"), Origin.STORAGE);
    server.feeds.get(1).put(json("{'id':9,'boat_id':'tmp-1'}"), Origin.STORAGE);
    LiveList<Sailor> aboard = crew.childrenOf(temporary);
    aboard.onUpdate(update -> assertEquals("", ids(update.removed())));
    sailors.get("8").boatId.onChange(key -> assertEquals("8,9", ids(aboard)));

    server.feeds.get(0).rename("tmp-1", Json.of(58));

    assertEquals(Json.of(58), sailors.get("9").boatId.get());
    assertEquals(List.of(), sailors.get("9").unsaved());
    assertEquals("8,9", ids(aboard));
    assertEquals(List.of(), server.sent);
  }

  @Test
  public void aQueuedSaveCarriesTheIdThatReplacedAGeneratedOne() {
    Collection<ModelTest.Generated> clubs = new Collection<>(ModelTest.Generated::new, server);
    ModelTest.Generated club = new ModelTest.Generated();
    clubs.create(club);
    Relation.between(clubs, sailors, sailor -> sailor.mentor).add(club, sailors.get("5"));

    server.answer("{'id':58}");
    server.answer("null");

    assertEquals(Json.of(58), server.lastBody().get("mentor"));
    assertEquals(2, server.sent.size());
    assertEquals(List.of(), sailors.get("5").unsaved());
  }

  @Test
  public void aSaveQueuedBehindTheParentsCreateCarriesItsId() {
    Boat skua = new Boat();
    Sailor sailor = new Sailor();
    boats.create(skua);
    crew.parentOf(sailor).set(skua);
    sailors.create(sailor);
    assertSame(skua, crew.parentOf(sailor).get());
    assertEquals(List.of(sailor), crew.childrenOf(skua).toList());

    server.answer("{'id':58}");
    server.answer("{'id':8}");

    assertEquals(json("{'boat_id':58}"), server.lastBody());
    assertEquals(2, server.sent.size());
    assertEquals(List.of(), sailor.unsaved());
    assertEquals("8", ids(crew.childrenOf(skua)));
  }

  @Test
  public void aChildSavedBeforeItsParentIsSavedAgainWithTheKey() {
    Boat skua = new Boat();
    crew.parentOf(sailors.get("5")).set(skua);
    sailors.get("5").save();
    skua.save();

    server.answer("null");
    server.answer("{'id':58}");

    assertEquals(json("{'id':5,'boat_id':58}"), server.lastBody());
  }

  @Test
  public void addWaitsForTheParentsIdEvenIfTheKeyIsRequired() {
    Boat skua = boats.add(new Boat());
    Sailor sailor = new Sailor();
    sailor.boatId.required();
    Async<Sailor> added = crew.add(skua, sailor);
    assertEquals(List.of(sailor), crew.childrenOf(skua).toList());
    assertEquals(List.of(), server.sent);

    skua.save();
    server.answer("{'id':58}");
    server.answer("{'id':8}");

    assertEquals(json("{'boat_id':58}"), server.lastBody());
    assertSame(sailor, added.value());
    assertFalse(sailor.hasListeners());
  }

  @Test
  public void aSaveThatWaitsForADestroyedParentFails() {
    Boat skua = boats.add(new Boat());
    List<Throwable> failures = new ArrayList<>();
    crew.add(skua, new Sailor()).onFailure(failures::add);

    skua.destroy();

    assertTrue(failures.get(0).getMessage().contains("lost its parent"));
    assertEquals(4, sailors.size());
  }

  @Test
  public void anIdThatThisPageChoseIsAnEditOfTheChildren() {
    tern.setId("t");
    assertEquals(Json.of("t"), sailors.get("5").boatId.get());
    assertTrue(sailors.get("5").boatId.isUnsaved());
  }

  @Test
  public void destroyingAParentLeavesItsChildrenAndEndsItsList() {
    LiveList<Sailor> aboard = crew.childrenOf(tern);

    tern.destroy();

    assertEquals(Json.of(1), sailors.get("5").boatId.get());
    assertEquals(1, server.sent.size());
    assertTrue(aboard.isClosed());
  }

  @Test
  public void aClosedRelationLeavesNothingOnItsCollections() {
    crew.childrenOf(tern);
    crew.close();
    assertTrue(boats.followers.isEmpty() && sailors.followers.isEmpty());
    assertTrue(boats.relations.isEmpty() && sailors.relations.isEmpty());
    assertFalse(tern.hasListeners());
    assertNull(sailors.get("5").firstEntry.next);
  }

  private static Sailor sailor(int id) {
    return Model.fromJson(Sailor::new, Json.object().put("id", id).build());
  }

  static final class Sailor extends Model {
    final Attribute<Json> boatId = foreignKeyTo("Boat");
    final Attribute<Json> mentor = foreignKey("mentor");
  }
}
