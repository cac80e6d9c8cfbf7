package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.json;
import static vertebra.model.Boats.record;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Test;
import vertebra.json.CalendarDate;
import vertebra.json.Codec;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.json.Timestamp;
import vertebra.model.Boats.Boat;

public class AttributeTypesTest {
  private static final String EVERYTHING =
      "{'id':9007199254740993,'note':'Fog','paid':true,'crew':3,'speed':4.5,'fee':19.99,"
          + "'rig':'KETCH','left':'2024-03-01T10:20:30.400Z','due':'2024-03-01','ports':['Oslo'],"
          + "'stores':{'tea':2},'call':'LA-7','stamp':'v1'}";

  private final HeldWrites server = new HeldWrites();
  private final Collection<Voyage> voyages = new Collection<>(Voyage::new, server);
  private final Voyage voyage = voyages.add(Model.fromJson(Voyage::new, json(EVERYTHING)));

  @Test
  public void everyTypeReadsItsValueAndWritesTheSameKeysBack() {
    assertEquals(9007199254740993L, (long) voyage.number.get());
    assertEquals(new BigDecimal("19.99"), voyage.fee.get());
    assertEquals(Rig.KETCH, voyage.rig.get());
    assertEquals(Timestamp.parse("2024-03-01T11:20:30.400+01:00"), voyage.left.get());
    assertEquals(List.of("Oslo"), voyage.ports.get());
    assertEquals(Map.of("tea", 2), voyage.stores.get());
    assertEquals(List.of("LA", "7"), voyage.call.get());
    assertEquals(json(EVERYTHING).toString(), voyage.toJson().toString());
  }

  @Test
  public void aWrongValueNamesTheModelThePathAndWhatWasFoundAndAppliesNothing() {
    JsonException e =
        assertThrows(
            JsonException.class, () -> voyage.set(json("{'x':1,'crew':1,'ports':['a',{}]}")));

    assertEquals("Voyage: at ports[1], expected text but found {}", e.getMessage());
    assertEquals(json(EVERYTHING), voyage.toJson());
  }

  @Test
  public void aValueThatHasNoJsonIsRefusedBeforeAnythingIsSet() {
    voyage.speed.unset();
    assertThrows(
        JsonException.class, () -> voyage.set(voyage.crew.to(1), voyage.speed.to(Double.NaN)));
    assertEquals(3, (int) voyage.crew.get());
    assertTrue(voyage.speed.isAbsent());
  }

  @Test
  public void aReadOnlyAttributeIsNeverSentAndALocalOneIsNeverStored() {
    voyage.selected.set(true);
    assertEquals(List.of(), voyage.unsaved());

    voyage.save();

    assertNull(server.lastBody().get("stamp"));
    assertEquals(json(EVERYTHING), server.sent.get(0).record());
  }

  @Test
  public void aPartialUpdateClearsWhatIsNullAndLeavesWhatIsOmitted() {
    List<String> log = record(voyage);

    server.feeds.get(0).put(json("{'id':9007199254740993,'due':null}"), Origin.SERVER);

    assertEquals(List.of("change due", "change"), log);
    assertNull(voyage.due.get());
    assertEquals("Fog", voyage.note.get());
  }

  @Test
  public void everyDigitOfALongIdSurvivesAsANumberOrAsText() {
    for (String id : List.of("9007199254740993", "'9007199254740993'")) {
      HeldWrites store = new HeldWrites();
      Json records = json("[{'id':" + id + "}]");
      new Collection<>(Voyage::new, store).set(records).get(0).save();
      store.answer("null");
      new Collection<>(Boat::new, store).set(records).get(0).save();

      assertEquals("9007199254740993", store.sent.get(0).id());
      assertEquals("9007199254740993", store.sent.get(1).id());
      assertEquals("9007199254740993", store.sent.get(0).body().get("id").toString());
      assertEquals(json(id), store.lastBody().get("id"));
    }
  }

  @Test
  public void aDateWithoutATimeKeepsItsDay() {
    voyage.save();

    assertEquals(CalendarDate.of(2024, 3, 1), voyage.due.get());
    assertEquals(json("'2024-03-01'"), server.lastBody().get("due"));
  }

  @Test
  public void anyStateSurvivesARoundTripThroughText() {
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      Voyage made = new Voyage();
      vary(made.number, random.nextLong(), random);
      vary(made.note, "\"" + (char) random.nextInt(0xd000) + random.nextInt(), random);
      vary(made.paid, random.nextBoolean(), random);
      vary(made.crew, random.nextInt(), random);
      vary(made.speed, random.nextDouble() * Math.pow(10, random.nextInt(60) - 30), random);
      vary(made.fee, BigDecimal.valueOf(random.nextLong(), random.nextInt(20)), random);
      vary(made.rig, Rig.values()[random.nextInt(2)], random);
      vary(made.left, Timestamp.ofEpochMillis(random.nextInt() * 999.0), random);
      vary(made.due, CalendarDate.ofEpochDay(random.nextInt(99_999) - 50_000), random);
      vary(made.ports, Arrays.asList("p" + i, null), random);
      vary(made.stores, Map.of("" + random.nextInt(9), i), random);

      Voyage read = Model.fromJson(Voyage::new, Json.parse(made.toJson().toString()));

      assertEquals(made.toJson(), read.toJson());
      assertEquals(made.number.get(), read.number.get());
      assertEquals(made.note.get(), read.note.get());
      assertEquals(made.speed.get(), read.speed.get());
      assertEquals(made.left.get(), read.left.get());
      assertEquals(made.due.get(), read.due.get());
      assertEquals(made.crew.isAbsent(), read.crew.isAbsent());
    }
  }

  private static <T> void vary(Attribute<T> attribute, T value, Random random) {
    int choice = random.nextInt(5);
    if (choice > 0) {
      attribute.set(choice == 1 ? null : value);
    }
  }

  enum Rig {
    SLOOP,
    KETCH
  }

  static final class Voyage extends Model {
    private static final Codec<List<String>> CALL_SIGN =
        Codec.of(
            text -> List.of(text.asString().substring(0, 2), text.asString().substring(3)),
            parts -> Json.of(String.join("-", parts)));

    final Attribute<Long> number = longInteger("id");
    final Attribute<String> note = string("note");
    final Attribute<Boolean> paid = bool("paid");
    final Attribute<Integer> crew = integer("crew");
    final Attribute<Double> speed = number("speed");
    final Attribute<BigDecimal> fee = decimal("fee");
    final Attribute<Rig> rig = enumeration("rig", Rig.values());
    final Attribute<Timestamp> left = instant("left");
    final Attribute<CalendarDate> due = date("due");
    final Attribute<List<String>> ports = list("ports", Codecs.string());
    final Attribute<Map<String, Integer>> stores = map("stores", Codecs.integer());
    final Attribute<List<String>> call = attribute("call", CALL_SIGN);
    final Attribute<String> stamp = string("stamp").readOnly();
    final Attribute<Boolean> selected = bool("selected").local();

    @Override
    protected String typeName() {
      return "Voyage";
    }
  }
}
