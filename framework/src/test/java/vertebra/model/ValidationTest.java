package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.json;
import static vertebra.model.Boats.record;
import static vertebra.model.Constraint.email;
import static vertebra.model.Constraint.length;
import static vertebra.model.Constraint.pattern;
import static vertebra.model.Constraint.range;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import vertebra.event.Subscription;
import vertebra.json.CalendarDate;
import vertebra.state.Value;

public class ValidationTest {
  private final Booking booking = Model.fromJson(Booking::new, json("{'name':'Ada'}"));

  @Test
  public void aPlainSetDoesNotValidateButSaveDoes() {
    HeldWrites server = new HeldWrites();
    new Collection<>(Booking::new, server).add(booking);
    booking.name.set(" ");
    assertEquals(Map.of(), booking.errors());
    List<String> failures = new ArrayList<>();

    booking.save().onFailure(e -> failures.add(e.getMessage()));

    assertEquals(List.of("Booking is not valid. name: This is required."), failures);
    assertEquals(List.of(), server.sent);
  }

  @Test
  public void aRefusedSetAppliesNothingAndKeepsItsErrorUntilAValidationPasses() {
    List<String> log = record(booking);

    assertFalse(booking.trySet(booking.first.to(5), booking.last.to(4)));

    assertEquals(List.of("invalid"), log);
    assertEquals(json("{'name':'Ada'}"), booking.toJson());
    booking.first.set(1);
    assertEquals(Map.of("last", "Too early."), booking.errors());
    assertTrue(booking.trySet(booking.first.to(4), booking.last.to(5)));
    assertEquals(Map.of(), booking.errors());
    assertFalse(booking.trySet(booking.name.toAbsent()));
  }

  @Test
  public void aRuleSeesTheWouldBeStateWhileTheModelHoldsTheOld() {
    List<String> seen = new ArrayList<>();
    booking.name.check(name -> seen.add(booking.name.get() + ">" + name), "never");

    booking.trySet(booking.name.to("Bo"));

    assertEquals(List.of("Ada>Bo"), seen);
  }

  @Test
  public void anEmptyListIsMissingButOtherRulesStillSeeIt() {
    assertNotNull(errorOf(new ModelTest.Keyed().tags.required(), List.of()));
    assertNotNull(errorOf(new ModelTest.Keyed().tags.check(List::isEmpty, "Full."), List.of("a")));
    assertNotNull(
        errorOf(new ModelTest.Keyed().tags.check(it -> it.size() > 1, "Few."), List.of()));
  }

  @Test
  public void lengthCountsCharactersAndAllowsBothBounds() {
    assertEquals("Use at least 2 characters.", errorOf(booking.name, "⛵"));
    assertEquals("Use at most 4 characters.", errorOf(booking.name, "Grace"));
    assertNull(errorOf(booking.name, "Bo"));
    assertNull(errorOf(booking.name, "😀😀😀😀"));
  }

  @Test
  public void rangeCoversAnythingComparableAndMayBeOpen() {
    assertEquals("This cannot be less than 1.", errorOf(booking.draught, 0.5));
    assertEquals("This cannot be more than 2.5.", errorOf(booking.draught, 2.6));
    assertNull(errorOf(booking.draught, 1.0));
    assertNull(errorOf(booking.draught, 2.5));
    assertEquals(
        "This cannot be less than 2024-03-01.", errorOf(booking.day, CalendarDate.of(2024, 2, 29)));
    assertNull(errorOf(booking.day, CalendarDate.of(2999, 1, 1)));
    assertThrows(IllegalArgumentException.class, () -> range(2, 1));
  }

  @Test
  public void aPatternMustMatchTheWholeTextAndBlankPasses() {
    assertNull(errorOf(booking.berth, "B12"));
    assertNull(errorOf(booking.berth, ""));
    assertEquals("Such as B12.", errorOf(booking.berth, "B12x"));
    assertEquals("Such as B12.", errorOf(booking.berth, "B12\n"));
  }

  @Test
  public void emailTakesOrdinaryAddressesAndRefusesTheRest() {
    for (String good : List.of("a@b.no", " o'b+x@mail.example.org ", "åse@blåbær.no")) {
      assertNull(good, errorOf(booking.mail, good));
    }
    String huge = "a@" + String.join(".", Collections.nCopies(50_000, "b"));
    for (String bad : List.of("a", "a@b", "a b@c.no", "a@b..no", "a@b@c.no", "@b.no", huge)) {
      assertNotNull(errorOf(booking.mail, bad));
    }
  }

  @Test
  public void messagesCanBeReplacedForTheWholeApplication() {
    Subscription german =
        ValidationMessages.use(
            new ValidationMessages() {
              @Override
              public String required(Attribute<?> attribute) {
                return attribute.name() + " fehlt.";
              }

              @Override
              public String custom(Attribute<?> attribute, String message) {
                return "de:" + message;
              }
            });
    booking.set(json("{'name':null,'berth':'?','first':2,'last':1}"));
    booking.validate();
    german.close();

    assertEquals(
        "{name=name fehlt., berth=de:Such as B12., last=de:Too early.}", "" + booking.errors());
    assertEquals("This is required.", errorOf(booking.name, null));
    booking.mail.required("Whom do we write to?");
    assertEquals("Whom do we write to?", errorOf(booking.mail, null));
  }

  @Test
  public void theErrorsOfAModelAreObservableAndChangeOncePerValidation() {
    List<Integer> counts = new ArrayList<>();
    Value<Map<String, String>> errors = booking::errors;
    errors.watch(now -> counts.add(now.size()));

    booking.set(json("{'name':'','mail':'x'}"));
    booking.validate();
    booking.mail.setError(null);

    assertEquals(List.of(0, 2, 1), counts);
  }

  private static <T> String errorOf(Attribute<T> attribute, T value) {
    attribute.set(value);
    attribute.validate();
    return attribute.error();
  }

  static final class Booking extends Model {
    final Attribute<String> name = string("name").required().check(length(2, 4));
    final Attribute<String> mail = string("mail").check(email());
    final Attribute<String> berth =
        string("berth").check(pattern("[A-Z]\\d+").withMessage("Such as B12."));
    final Attribute<Double> draught = number("draught").check(range(1.0, 2.5));
    final Attribute<CalendarDate> day = date("day").check(range(CalendarDate.of(2024, 3, 1), null));
    final Attribute<Integer> first = integer("first");
    final Attribute<Integer> last = integer("last");

    Booking() {
      check(last, it -> it.get(last) == null || it.get(last) >= it.get(first), "Too early.");
    }

    @Override
    protected String typeName() {
      return "Booking";
    }
  }
}
