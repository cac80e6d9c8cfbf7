package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.boat;
import static vertebra.model.Boats.boats;
import static vertebra.model.Boats.ids;
import static vertebra.model.Boats.json;
import static vertebra.model.Boats.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Test;
import vertebra.event.EventType;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Boats.Boat;
import vertebra.state.Async;
import vertebra.state.Failures;

public class CollectionTest {
  private static final Merge MERGING = Merge.all().withoutRemoving();

  private final Collection<Boat> boats = boats(7, 8, 9);
  private final List<String> log = record(boats);

  @Test
  public void membersAreFoundByIdClientIdModelAndIndex() {
    Boat eight = boats.at(1);
    assertSame(eight, boats.get("8"));
    assertSame(eight, boats.getByClientId(eight.clientId()));
    assertSame(eight, boats.find(boat("{'id':'8'}")));
    assertEquals("9", boats.at(-1).id());
    assertEquals(1, boats.indexOf(eight));
    assertNull(boats.get(null));
    assertNull(boats.get("1"));
    assertNull(boats.getByClientId(-1));
    assertNull(boats.find(null));
    assertNull(boats.at(3));
    assertNull(boats.at(-4));
    Collection<Boat> empty = boats();
    assertNull(empty.remove(empty.at(-1)));
  }

  @Test
  public void findersFallBackSkipMissesAndTakeTheEnds() {
    assertEquals("4", boats.get("4", id -> boat(Integer.parseInt(id))).id());
    assertEquals("9,7", ids(boats.getAll(List.of("9", "4", "7"))));
    assertEquals("7,8", ids(boats.first(2)));
    assertEquals("8,9", ids(boats.last(2)));
    assertEquals("7,8,9", ids(boats.last(5)));
    Collection<Boat> lenient =
        new Collection<Boat>(Boat::new) {
          @Override
          protected Boat notFound(String id) {
            return boat("{'name':'No " + id + "'}");
          }
        };
    assertEquals("No 4", lenient.get("4").name.get());
    assertNull(lenient.get("4", id -> null));
  }

  @Test
  public void addFiresOnceAllAreInPlaceAndSkipsRepeats() {
    Boat nameless = new Boat();
    boats.onAdd((added, index) -> assertEquals(5, boats.size()));

    List<Boat> members =
        boats.addAll(List.of(boat(1), boat("{'id':7,'name':'Auk'}"), boat(1), nameless, nameless));

    assertEquals(List.of("add 1@3", "add null@4", "update"), log);
    assertEquals(List.of(boats.at(3), boats.at(0), boats.at(3), nameless, nameless), members);
    assertNull(boats.at(0).name.get());
    boats.set(List.of(boat("{'id':7,'name':'Auk'}")), MERGING);
    assertEquals("Auk", boats.at(0).name.get());
    assertThrows(IllegalArgumentException.class, () -> boats.add(null));
  }

  @Test
  public void addAtAPositionKeepsTheBatchInOrderAndReportsFinalIndexes() {
    boats.set(List.of(boat(1), boat(2)), MERGING.at(1));
    boats.add(40, boat(3));
    boats.add(-1, boat(4));
    boats.add(-2, boat(5));

    assertEquals("7,1,2,8,9,3,5,4", ids(boats));
    log.removeIf("update"::equals);
    assertEquals(List.of("add 1@1", "add 2@2", "add 3@5", "add 4@6", "add 5@6"), log);
  }

  @Test
  public void removeReportsEachIndexAtThatMomentAndIgnoresStrangers() {
    assertEquals("7,9", ids(boats.removeAll(List.of(boat(7), boat(1), boat(9), boat(9)))));
    assertNull(boats.remove(boat(1)));
    assertEquals(List.of("remove 7@0", "remove 9@1", "update"), log);
  }

  @Test
  public void duringRemoveTheMemberIsGoneAlready() {
    boats.onRemove(
        (gone, index) -> log.add(ids(boats) + " " + boats.get("8") + " " + boats.remove(gone)));

    boats.remove(boat(8));

    assertEquals(List.of("7,9 null null", "remove 8@1", "update"), log);
  }

  @Test
  public void setMergesRemovesAddsSortsAndUpdatesInThatOrder() {
    Boat seven = boats.at(0);

    boats.set(json("[{'id':5},{'id':'7','name':'Auk'},{'id':9}]"));

    assertEquals(List.of("change name", "change", "remove 8@1", "add 5@0", "sort", "update"), log);
    assertSame(seven, boats.get("7"));
  }

  @Test
  public void eachPartOfASetCanBeTurnedOff() {
    Json input = json("[{'id':5},{'id':7,'name':'Auk'}]");
    boats.set(input, MERGING.withoutMerging());
    assertEquals("7,8,9,5", ids(boats));
    assertNull(boats.get("7").name.get());
    boats.remove(boat(5));

    boats.set(input, Merge.all().withoutAdding());

    assertEquals("7", ids(boats));
    assertEquals("Auk", boats.get("7").name.get());
  }

  @Test
  public void nullInputChangesNothingAndAnEmptyListEmpties() {
    boats.set((Json) null);
    boats.set((List<Boat>) null);
    assertEquals(List.of(), log);
    boats.set(List.of());
    assertTrue(boats.isEmpty());
  }

  @Test
  public void setTakesTheOrderOfItsInputButPureRemovalIsNoSort() {
    boats.set(List.of(boats.at(2), boats.at(1), boats.at(0)));
    boats.set(boats.first(2));

    assertEquals("9,8", ids(boats));
    assertEquals(List.of("sort", "remove 7@2", "update"), log);
  }

  @Test
  public void updateCountsDataAsMergedButNotTheMembersThemselves() {
    List<String> updates = new ArrayList<>();
    boats.onUpdate(
        it -> updates.add(ids(it.added()) + "|" + ids(it.removed()) + "|" + ids(it.merged())));

    boats.set(json("[{'id':7},{'id':8},{'id':7},{'id':1}]"));
    boats.set(boats.toList());

    assertEquals(List.of("1|9|7,8"), updates);
  }

  @Test
  public void mergingWritesOnlyTheFieldsGivenAndLaterValuesWin() {
    boats.at(0).afloat.set(false);

    boats.set(json("[{'id':7,'length':1},{'id':2,'length':1,'name':'Auk'},{'id':2,'length':2}]"));

    assertEquals(
        json("[{'id':7,'length':1,'afloat':false},{'id':2,'length':2,'name':'Auk','afloat':true}]"),
        boats.toJson());
  }

  @Test
  public void aLaterRecordThatRepeatsThePresentValueStillWins() {
    boats.set(json("[{'id':7,'afloat':false},{'id':7,'afloat':true}]"));

    assertTrue(boats.get("7").afloat.get());
  }

  @Test
  public void aRecordWinsOverWhatAListenerSetBeforeItsTurnWhateverTheCollectionsClass() {
    for (Collection<Boat> fleet : List.of(boats(), new Collection<Boat>(Boat::new) {})) {
      fleet.set(json("[{'id':1,'name':'Auk'},{'id':2,'name':'Tern'},{'id':3,'name':'Skua'}]"));
      fleet.get("1").name.onChange(name -> fleet.get("2").name.set("Meddled"));
      fleet.get("1").name.onChange(name -> fleet.get("3").name.set("Meddled"));

      fleet.set(
          json(
              "[{'id':1,'name':'Gull'},{'id':2,'name':'Tern'},{'id':3,'name':'Skua','length':9}]"));

      assertEquals("Tern Skua", fleet.get("2").name.get() + " " + fleet.get("3").name.get());
    }
  }

  @Test
  public void aRecordWithNoNewsStillCountsAsTheLatestSet() {
    boats.set(json("[{'id':7,'name':'Auk'}]"));
    Boat auk = boats.get("7");
    auk.length.set(9);

    boats.set(json("[{'id':7}]"));

    assertEquals(List.of(), auk.changed());
  }

  @Test
  public void aWrongValueNamesItsRecordAndAppliesNothing() {
    Json input = json("[{'id':7,'name':'Auk'},{'length':[]}]");
    JsonException e = assertThrows(JsonException.class, () -> boats.set(input));
    assertTrue(e.getMessage(), e.getMessage().startsWith("Boat: at [1].length, expected "));
    assertEquals(List.of(), log);
  }

  @Test
  public void resetFiresOneEventWithTheFormerMembers() {
    Boat former = boats.at(0);
    boats.onReset(members -> log.add(ids(members) + " to " + ids(boats)));

    boats.reset(json("[{'id':1},{'id':7}]"));
    former.name.set("Gone");

    assertEquals(List.of("7,8,9 to 1,7", "reset"), log);
    assertNotSame(former, boats.get("7"));
    assertNull(former.collection());
  }

  @Test
  public void memberEventsAreFiredAgainUntilTheMemberLeaves() {
    EventType<String> hail = EventType.named("hail");
    Boat seven = boats.at(0);
    boats.onMember(hail, (member, words) -> log.add(member.id() + words));
    Collection<Boat> other = boats();

    seven.fire(hail, " ahoy");
    other.remove(other.add(seven));
    boats.remove(seven);
    seven.fire(hail, " again");

    assertEquals(List.of("7 ahoy", "hail", "remove 7@0", "update"), log);
  }

  @Test
  public void theOwnerIsTheFirstCollectionJoined() {
    Boat seven = boats.at(0);
    Collection<Boat> other = boats();
    other.remove(other.add(seven));
    assertSame(boats, other.add(seven).collection());
    boats.remove(seven);
    assertNull(seven.collection());
  }

  @Test
  public void aDestroyedModelLeavesEveryCollection() {
    Boat seven = new Collection<>(Boat::new, new HeldWrites()).add(boats.at(0));

    seven.destroy();

    assertEquals(List.of("beforeDestroy", "remove 7@0", "update", "destroy"), log);
    assertNull(seven.firstEntry);
  }

  @Test
  public void aRecordRemovedElsewhereWhileItWasBeingSavedCanComeBack() {
    HeldWrites server = new HeldWrites();
    Collection<Boat> stored = new Collection<>(Boat::new, server);
    Boat one = stored.add(boat(1));
    one.name.set("Ark");
    one.save();
    one.name.set("Argo");
    one.save().onFailure(gone -> {});
    server.feeds.get(0).remove("1");
    server.answer("{'id':1}");

    server.feeds.get(0).put(Boats.json("{'id':1}"), Origin.SERVER);

    assertEquals("1", Boats.ids(stored));
  }

  @Test
  public void destroyAllDeletesEachMemberWhileResetSendsNothing() {
    HeldWrites server = new HeldWrites();
    Collection<Boat> stored = new Collection<>(Boat::new, server);
    stored.add(boat(1));
    stored.reset(boats);
    List<Throwable> failures = new ArrayList<>();
    Subscription handler = Failures.onUnhandled(failures::add);

    Async<Void> all = stored.destroyAll().onFailure(failures::add);
    assertTrue(boats.isEmpty());
    server.refuse(new IllegalStateException("first"));
    server.refuse(new IllegalStateException("second"));
    assertTrue(all.isPending());
    server.answer("null");
    handler.close();

    assertEquals(3, server.sent.size());
    assertEquals("first", all.failure().getMessage());
    assertEquals(2, failures.size());
    assertFalse(stored.destroyAll().isPending());
  }

  @Test
  public void anIdChangeIsIndexedBeforeAnyListenerRuns() {
    Boat moved = boats.at(0);
    List<Boat> found = new ArrayList<>();
    moved.on(ModelEvents.ID_CHANGE, old -> found.addAll(boats.getAll(List.of("7", "40")))).once();
    moved.on(ModelEvents.ID_CHANGE, old -> moved.setId("41")).once();

    moved.setId("40");

    assertEquals(List.of(moved), found);
    assertEquals("41", ids(boats.getAll(List.of("7", "40", "41"))));
    moved.setId(null);
    assertEquals(List.of(), boats.getAll(Arrays.asList("41", "null", null)));
  }

  @Test
  public void withValidationInvalidEntriesAreSkipped() {
    boats.set(json("[{'id':1,'name':'X'},{'id':2},{'id':7,'name':'Y'}]"), MERGING.validating());

    assertEquals(List.of("invalid", "invalid", "add 2@3", "update"), log);
    assertNull(boats.get("7").name.get());
  }

  @Test
  public void hooksUnwrapInputPickSubtypesAndKeepEqualIdsApart() {
    Collection<Boat> harbour = new Harbour();
    Json input = json("{'all':[{'id':4},{'boat':{'id':4}}]}");
    harbour.set(input);
    Collection<Boat> copy = harbour.copy();
    copy.set(input);

    assertEquals(harbour.toList(), copy.toList());
    assertEquals(harbour.toList(), copy.getAll(List.of("plain-4", "wrapped-4")));
    assertEquals(2, copy.size());
  }

  @Test
  public void iterationFollowsTheOrderAndMayChangeTheCollection() {
    assertEquals("7,8,9", boats.stream().map(Model::id).collect(Collectors.joining(",")));
    for (Boat each : boats) {
      boats.remove(each);
    }
    assertTrue(boats.isEmpty());
  }

  @Test
  public void aCopySharesMembersAndComparatorButNotMembership() {
    boats.orderBy(Comparator.comparing(Model::id));
    Collection<Boat> copy = boats.copy();
    copy.add(boat(1));
    boats.remove(boat(9));

    assertEquals("1,7,8,9", ids(copy));
    assertEquals("7,8", ids(boats));
    assertSame(boats.get("7"), copy.get("7"));
  }

  @Test
  public void anOperationInAListenerTakesEffectAtOnceAndItsEventsFollow() {
    boats.onRemove((gone, index) -> assertEquals(0, boats.indexOf(boats.add(0, boat(1))))).once();

    boats.removeAll(boats.first(2));

    assertEquals(List.of("remove 7@0", "remove 8@0", "update", "add 1@0", "update"), log);
  }

  @Test
  public void whatAListenerDoesDuringASetIsNeitherUndoneNorDoubled() {
    boats.at(0).name.onChange(name -> boats.remove(boat(8)));
    boats.at(0).name.onChange(name -> boats.add(boat(1)));

    boats.set(json("[{'id':7,'name':'Auk'},{'id':8},{'id':1}]"));

    assertEquals("7,1", ids(boats));
  }

  private static final class Harbour extends Collection<Boat> {
    Harbour() {
      super(Boat::new);
    }

    @Override
    protected Json parse(Json input) {
      return input.get("all");
    }

    @Override
    protected Boat newModel(Json record) {
      return record.get("boat") == null ? new Boat() : new ModelTest.Wrapped();
    }

    @Override
    protected String keyOf(Boat model) {
      return (model instanceof ModelTest.Wrapped ? "wrapped-" : "plain-") + model.id();
    }
  }
}
