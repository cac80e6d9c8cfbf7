package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.boat;
import static vertebra.model.Boats.json;
import static vertebra.model.Boats.record;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Boats.Boat;
import vertebra.state.Value;

public class NestedTest {
  private final HeldWrites server = new HeldWrites();
  private final Race race =
      new Collection<>(Race::new, server)
          .set(json("[{'id':1,'leader':{'name':'Tern'},'fleet':[{'name':'Auk'},{'name':'Skua'}]}]"))
          .get(0);

  private final Boat leader = race.leader.get();

  @Test
  public void aChangeInsideIsAChangeOfTheHolder() {
    List<String> log = record(race);

    leader.name.set("Petrel");

    assertEquals(List.of("change leader", "change"), log);
    assertEquals("Tern", race.leader.previous().name.get());
    assertEquals(List.of(race.leader), race.changed());
    race.fleet.get().get(1).length.set(4);
    assertEquals(List.of(race.leader, race.fleet), race.unsaved());
    leader.name.set("Tern");
    assertEquals(List.of(race.fleet), race.unsaved());
  }

  @Test
  public void aChangeTwoLevelsDownReachesTheTop() {
    Regatta regatta = Model.fromJson(Regatta::new, json("{'race':{'leader':{'name':'Tern'}}}"));
    List<String> log = record(regatta);

    regatta.race.get().leader.get().name.set("T");

    assertEquals(List.of("change race", "change"), log);
    assertFalse(regatta.validate());
    assertEquals(Map.of("race.leader.name", "Use at least 2 characters."), regatta.errors());
    regatta.revert();
    assertEquals("Tern", regatta.race.get().leader.get().name.get());
    assertEquals(Map.of(), regatta.errors());
  }

  @Test
  public void aReplacedPartIsNoLongerFollowedAndAnEqualOneIsStored() {
    Boat equal = boat("{'name':'Tern'}");
    List<String> log = record(race);
    Value<String> name = () -> race.leader.get().name.get();
    name.watch(log::add);

    race.leader.set(equal);
    leader.name.set("Gone");
    equal.name.set("Auk");

    assertEquals(List.of("Tern", "change leader", "change", "Auk"), log);
    assertFalse(leader.hasListeners());
  }

  @Test
  public void incomingJsonUpdatesThePartInPlaceAfterAllValuesAreStored() {
    List<String> log = record(race);
    leader.name.onChange(name -> log.add(name + " in " + race.title.get()));
    Boat second = race.fleet.get().get(1);

    server
        .feeds
        .get(0)
        .put(
            json(
                "{'id':1,'leader':{'name':'Auk'},'title':'Cup','fleet':[{'name':'Auk'},{'name':'Skua'}]}"),
            Origin.SERVER);

    assertEquals(List.of("Auk in Cup", "change leader", "change title", "change"), log);
    assertSame(leader, race.leader.get());
    assertSame(second, race.fleet.get().get(1));
    assertEquals(List.of(), race.unsaved());
  }

  @Test
  public void savingSendsThePartsAndTheEchoLeavesThemInPlace() {
    leader.length.set(9);
    race.save();
    assertEquals(json("{'name':'Tern','length':9,'afloat':true}"), server.lastBody().get("leader"));

    server.answer(server.lastBody().toString());

    assertSame(leader, race.leader.get());
    assertEquals(List.of(), race.unsaved());
    assertEquals(List.of(), leader.unsaved());
  }

  @Test
  public void aReadOnlyAttributeOfAPartIsNotSent() {
    new Collection<>(Regatta::new, server)
        .create(Model.fromJson(Regatta::new, json("{'race':{'title':'Cup','entries':3}}")));

    assertEquals(json("{'race':{'title':'Cup'}}"), server.lastBody());
  }

  @Test
  public void validationIncludesThePartsAndErrorsNameTheirPath() {
    race.fleet.get().get(1).name.set("S");

    assertFalse(race.validate());

    assertEquals(Map.of("fleet[1].name", "Use at least 2 characters."), race.errors());
    assertEquals("Use at least 2 characters.", race.fleet.error());
    assertFalse(race.trySet(race.fleet.to(null), race.leader.to(boat("{'name':'X'}"))));
    assertSame(leader, race.leader.get());
  }

  @Test
  public void aWrongValueInAPartNamesItsPath() {
    Json wrong = json("{'leader':{'name':'Auk'},'fleet':[{},{'length':'long'}]}");

    assertEquals(
        "fleet[1].length", assertThrows(JsonException.class, () -> race.set(wrong)).path());
    assertEquals("Tern", leader.name.get());
  }

  @Test
  public void copiesAndDraftsHavePartsOfTheirOwn() {
    Model.copyOf(Race::new, race).fleet.get().get(0).name.set("Other");
    Draft<Race> draft = Draft.of(Race::new, race);
    draft.model().leader.get().name.set("Petrel");
    assertEquals(List.of(), race.unsaved());

    assertTrue(draft.commit());

    assertEquals("Petrel", leader.name.get());
    assertFalse(draft.isDirty());
    draft.model().leader.get().name.set("Later");
    assertEquals("Petrel", race.leader.get().name.get());
  }

  static final class Race extends Model {
    final Attribute<String> title = string("title");
    final Attribute<Integer> entries = integer("entries").readOnly();
    final Attribute<Boat> leader = nested("leader", Boat::new);
    final Attribute<List<Boat>> fleet = nestedList("fleet", Boat::new);
  }

  static final class Regatta extends Model {
    final Attribute<Race> race = nested("race", Race::new);
  }
}
