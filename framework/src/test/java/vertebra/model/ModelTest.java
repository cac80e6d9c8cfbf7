package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.boat;
import static vertebra.model.Boats.boats;
import static vertebra.model.Boats.json;
import static vertebra.model.Boats.record;
import static vertebra.state.Batch.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.model.Boats.Boat;
import vertebra.state.Value;

public class ModelTest {
  private final Boat tern = boat("{'id':7,'name':'Tern','length':9}");

  @Test
  public void defaultsFillOnlyWhatWasNotSuppliedAndCountAsNoChange() {
    assertTrue(tern.afloat.get());
    assertNull(boat("{'afloat':null}").afloat.get());
    assertEquals(List.of(), tern.changed());
    assertEquals(List.of(), tern.unsaved());
    assertNotSame(new Keyed().tags.get(), new Keyed().tags.get());
    assertEquals(List.of(), Model.fromJson(Keyed::new, json("{'_key':'a'}")).heard);
  }

  @Test
  public void nullIsWrittenAndAbsentIsLeftOut() {
    Boat boat = boat("{'name':null,'length':0,'afloat':false}");
    assertFalse(boat.name.hasValue());
    assertFalse(boat.name.isAbsent());
    assertTrue(boat.length.hasValue() && boat.afloat.hasValue());
    assertTrue(boat("{'name':''}").name.hasValue());
    assertEquals(json("{'name':null,'length':0,'afloat':false}"), boat.toJson());
    List<String> log = record(boat);

    boat.name.unset();

    assertEquals(List.of("change name", "change"), log);
    assertTrue(boat.name.isAbsent() && boat.name.hasChanged());
    assertEquals(json("{'length':0,'afloat':false}"), boat.toJson());
  }

  @Test
  public void clientIdsAreUniquePermanentAndNotIds() {
    int clientId = tern.clientId();
    tern.setId("8");
    assertEquals(clientId, tern.clientId());
    assertNotEquals(clientId, new Boat().clientId());
    assertEquals(json("{'afloat':true}"), new Boat().toJson());
    Collection<Boat> boats = boats();
    assertNull(boats.get("" + boats.add(new Boat()).clientId()));
  }

  @Test
  public void withAnIdAttributeOfItsOwnAFieldCalledIdIsOrdinary() {
    Keyed keyed = Model.fromJson(Keyed::new, json("{'_key':'k','id':3}"));
    keyed.number.set(4);
    assertEquals("k", keyed.id());
    assertEquals(json("{'id':4,'_key':'k','tags':[]}"), keyed.toJson());
  }

  @Test
  public void aModelIsNewWhileItsIdIsNullOrAbsent() {
    assertTrue(new Boat().isNew() && boat("{'id':null}").isNew());
    assertFalse(boat(0).isNew() || boat(-3).isNew());
  }

  @Test
  public void aModelWithAGeneratedIdIsNewUntilSaved() {
    HeldWrites server = new HeldWrites();
    Generated model = new Generated();
    assertEquals(36, model.id().length());
    new Collection<>(Generated::new, server).create(model);
    assertTrue(model.isNew());

    server.answer("null");

    assertFalse(model.isNew());
    assertFalse(Model.fromJson(Generated::new, json("{'id':'stored'}")).isNew());
    assertTrue(Model.fromJson(Generated::new, json("{}")).isNew());
  }

  @Test
  public void aSetStoresEverythingThenFiresInTheOrderGiven() {
    List<String> log = record(tern);
    tern.length.onChange(length -> log.add(length + " " + tern.name.get()));

    tern.set(tern.length.to(11), tern.afloat.to(true), tern.name.to("Petrel"));

    assertEquals(List.of("11 Petrel", "change length", "change name", "change"), log);
  }

  @Test
  public void anEqualValueNotifiesNoOneYetIsStored() {
    Keyed keyed = new Keyed();
    keyed.tags.set(List.of("a"));
    keyed.heard.clear();
    List<String> equal = new ArrayList<>(List.of("a"));

    keyed.tags.set(equal);

    assertEquals(List.of(), keyed.heard);
    assertEquals(List.of(), keyed.changed());
    assertSame(equal, keyed.tags.get());
  }

  @Test
  public void previousAndChangedLastUntilTheNextSetEvenAnEmptyOne() {
    tern.length.set(4);
    assertEquals(9, (int) tern.length.previous());
    assertEquals(List.of(tern.length), tern.changed());

    tern.set();

    assertEquals(4, (int) tern.length.previous());
    assertEquals(List.of(), tern.changed());
  }

  @Test
  public void diffGivesWhatDiffersAndInAListenerComparesWithTheValuesBefore() {
    List<Assignment<?>> diff = tern.diff(tern.name.to("Tern"), tern.length.to(8));
    assertEquals(1, diff.size());
    assertEquals(8, diff.get(0).value());
    assertEquals(9, (int) tern.length.get());
    List<Integer> sizes = new ArrayList<>();
    tern.length.onChange(now -> sizes.add(tern.diff(tern.length.to(now)).size()));

    tern.length.set(8);

    assertEquals(List.of(1), sizes);
    assertEquals(List.of(), tern.diff(tern.length.to(8)));
  }

  @Test
  public void clearUnsetsEverythingAsOneSetAndUnsettingAgainFiresNothing() {
    Boat boat = boat("{'id':7,'name':'Tern','flag':'NO'}");
    List<String> log = record(boat);

    boat.clear();
    boat.name.unset();

    assertEquals(List.of("idChange", "change name", "change afloat", "change id", "change"), log);
    assertEquals(json("{}"), boat.toJson());
    assertTrue(boat.isNew());
  }

  @Test
  public void aBatchFiresEventsAtOnceAndSettlesWatchersOnce() {
    List<String> log = record(tern);
    Value<String> label = () -> tern.name.get() + tern.length.get();
    label.watch(log::add);

    batch(
        () -> {
          tern.name.set("Auk");
          tern.length.set(3);
        });

    assertEquals(List.of("Tern9", "change name", "change", "change length", "change", "Auk3"), log);
  }

  @Test
  public void aSetInAnAttributeListenerSharesTheOuterChange() {
    List<String> log = record(tern);
    tern.name.onChange(name -> tern.length.set(2));

    tern.name.set("Auk");

    assertEquals(List.of("change length", "change name", "change"), log);
    assertEquals(List.of(tern.name, tern.length), tern.changed());
  }

  @Test
  public void aSetInAChangeListenerCausesRoundsUntilNothingAlters() {
    List<String> log = record(tern);
    tern.on(ModelEvents.CHANGE, changed -> tern.length.set(2));

    tern.name.set("Auk");

    assertEquals(List.of("change name", "change length", "change", "change"), log);
  }

  @Test
  public void aValuePutBackLeavesChangedButChangeStillFires() {
    List<String> log = record(tern);
    tern.length.onChange(length -> tern.length.set(9));

    tern.length.set(20);

    assertEquals(9, (int) tern.length.previous());
    assertEquals(List.of(), tern.changed());
    assertEquals(List.of("change length", "change length", "change"), log);
  }

  @Test
  public void anIdChangeComesFirstWithTheOldIdAndNotForTheSameId() {
    List<String> log = record(tern);
    tern.on(ModelEvents.ID_CHANGE, log::add);

    tern.set(json("{'name':'Auk','id':8}"));
    assertEquals(List.of("7", "idChange", "change name", "change id", "change"), log);
    log.clear();
    tern.setId("8");

    assertEquals(List.of(), log);
    assertEquals(json("8"), tern.toJson().get("id"));
  }

  @Test
  public void aChangeTellsItsOrigin() {
    HeldWrites server = new HeldWrites();
    new Collection<>(Boat::new, server).add(tern);
    List<Origin> origins = new ArrayList<>();
    tern.length.onChange(length -> tern.name.set("No " + length));
    tern.on(ModelEvents.CHANGE, changed -> origins.add(changed.origin()));

    tern.afloat.set(false);
    server.feeds.get(0).put(json("{'id':7,'length':1}"), Origin.OTHER_TAB);
    server.feeds.get(0).put(json("{'id':7,'length':2}"), Origin.SERVER);

    assertEquals(List.of(Origin.LOCAL, Origin.OTHER_TAB, Origin.SERVER), origins);
  }

  @Test
  public void jsonIsDetachedAndKeepsUnknownFields() {
    Boat boat = boat("{'name':'<b>R&D','rig':{'masts':[1,2]},'__proto__':1}");
    Json before = boat.toJson();
    assertEquals("<b>R&D", boat.name.get());

    boat.set(json("{'name':'Auk','flag':'NO'}"));

    assertEquals(
        json("{'name':'<b>R&D','afloat':true,'rig':{'masts':[1,2]},'__proto__':1}"), before);
    assertEquals(json("{'masts':[1,2]}"), boat.toJson().get("rig"));
    assertEquals(json("'NO'"), boat.toJson().get("flag"));
  }

  @Test
  public void theParseHookUnwrapsInputAndNullMeansNoValues() {
    assertEquals("Auk", Model.fromJson(Wrapped::new, json("{'boat':{'name':'Auk'}}")).name.get());
    assertEquals(json("{'afloat':true}"), Model.fromJson(Wrapped::new, json("{'x':1}")).toJson());
  }

  @Test
  public void aCopyIsIndependentAndADuplicateIsNew() {
    tern.set(json("{'flag':'NO','afloat':null}"));
    boats().add(tern);
    List<String> log = record(tern);
    Boat copy = Model.copyOf(Boat::new, tern);
    assertEquals(tern.toJson(), copy.toJson());
    assertEquals(List.of(copy.afloat), copy.unsaved());
    assertNull(copy.collection());
    assertNotEquals(tern.clientId(), copy.clientId());

    copy.name.set("Auk");

    assertEquals(List.of(), log);
    Boat duplicate = Model.duplicateOf(Boat::new, tern);
    assertTrue(duplicate.isNew());
    assertEquals(json("{'name':'Tern','length':9,'afloat':null,'flag':'NO'}"), duplicate.toJson());
    Generated generated = new Generated();
    assertNotEquals(generated.id(), Model.duplicateOf(Generated::new, generated).id());
    assertThrows(IllegalArgumentException.class, () -> Model.copyOf(Boat::new, new Wrapped()));
  }

  @Test
  public void theSameRecordIsTheSameInstanceOrTheSameTypeAndId() {
    assertTrue(tern.isSameRecord(boat("{'id':'7'}")));
    assertFalse(new Boat().isSameRecord(new Boat()));
    assertFalse(tern.isSameRecord(Model.fromJson(Generated::new, json("{'id':7}"))));
    assertFalse(tern.isSameRecord(null));
    tern.clear();
    assertTrue(tern.isSameRecord(tern));
  }

  @Test
  public void unsavedEditsAreObservableAndRevertAsOneSet() {
    List<Integer> counts = new ArrayList<>();
    Value<Integer> unsaved = () -> tern.unsaved().size();
    unsaved.watch(counts::add);
    tern.name.set("X");
    tern.length.unset();
    tern.validate();
    List<String> log = record(tern);

    tern.revert();

    assertEquals(List.of(0, 1, 2, 0), counts);
    assertEquals(List.of("change name", "change length", "change"), log);
    assertEquals(json("{'id':7,'name':'Tern','length':9,'afloat':true}"), tern.toJson());
    assertEquals(Map.of(), tern.errors());
  }

  @Test
  public void aListenerThatThrowsStopsNoOtherAndLeavesTheModelUsable() {
    tern.name.onChange(name -> Integer.parseInt(name)).once();
    List<String> log = record(tern);

    assertThrows(NumberFormatException.class, () -> tern.name.set("Auk"));
    tern.length.set(1);

    assertEquals(List.of("change name", "change", "change length", "change"), log);
  }

  static final class Keyed extends Model {
    final Attribute<Integer> number = integer("id");
    final Attribute<String> key = string("_key").identifier();
    final List<String> heard = Boats.record(this);
    final Attribute<List<String>> tags = list("tags", Codecs.string()).initially(new ArrayList<>());
  }

  static final class Generated extends Model {
    Generated() {
      generateId();
    }
  }

  static final class Wrapped extends Boat {
    @Override
    protected Json parse(Json record) {
      return record.get("boat");
    }
  }
}
