package vertebra.browser;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.HTMLInputElement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.After;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.json.CalendarDate;
import vertebra.json.CalendarDateTime;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.json.TimeOfDay;
import vertebra.json.Timestamp;
import vertebra.model.Attribute;
import vertebra.model.Constraint;
import vertebra.model.Model;
import vertebra.model.ValidationMessages;
import vertebra.state.ManualClock;
import vertebra.state.Value;
import vertebra.view.Tag;
import vertebra.view.form.Form;

public class FormatsBrowserTest {
  private final Owner owner = new Owner();
  private final Formats english = Formats.of("en-US").withTimeZone("America/New_York");
  private final Formats german = Formats.of("de_DE").withTimeZone("Europe/Berlin");

  private static final class Boat extends Model {
    final Attribute<String> name = string("name").required().check(Constraint.length(2, 2000));
    final Attribute<Double> price =
        attribute("price", Codecs.number()).check(Constraint.range(1234.5, null));
    final Attribute<Integer> built = integer("built").check(Constraint.range(1900, null));
    final Attribute<CalendarDate> due =
        date("due").check(Constraint.range(null, CalendarDate.of(2025, 3, 9)));
    final Attribute<String> flag = string("flag").required("Choose a flag.");
  }

  @After
  public void tidy() {
    owner.close();
  }

  /** Which space a browser uses differs between its versions. */
  private static void assertText(String expected, String actual) {
    assertEquals(expected, actual.replace('\u00a0', ' ').replace('\u202f', ' '));
  }

  private static void assertRefused(String start, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message, message.startsWith(start));
  }

  @Test
  public void numbersAndMoneyFollowTheLocaleAndKeepEveryDigit() {
    assertText("1.234.567,891", german.number(1234567.8912));
    assertText("12,34,567", Formats.of("en-IN").number(1234567));
    assertText("2.50", english.number(2.5, 2));
    assertText("12,5 %", german.percent(0.125, 1));
    assertText("50%", english.percent(0.5));
    assertText("-1.234,50 €", german.money(-1234.5, "eur"));
    assertText("¥1,235", english.money(1234.6, "JPY"));
    assertText("9,007,199,254,740,993", english.number(9007199254740993L));
    assertText(
        "$12,345,678,901,234,567.89", english.money(new BigDecimal("12345678901234567.89"), "USD"));
    assertNull(english.number(null));
    assertNull(english.money(null, null));
  }

  @Test
  public void aMomentMovesWithTheZoneAndACalendarValueDoesNot() {
    Timestamp moment = Timestamp.parse("2025-03-09T02:30:00Z");
    assertText("Mar 8, 2025", english.date(moment));
    assertText("9:30 PM", english.time(moment));
    assertText("09.03.2025, 03:30", german.dateTime(moment));
    assertText("Mar 9, 2025", english.date(CalendarDate.of(2025, 3, 9)));
    assertText("00:05", german.time(TimeOfDay.of(0, 5)));
    // New York's clocks skipped this time.
    assertText(
        "Mar 9, 2025, 2:30 AM", english.dateTime(CalendarDateTime.parse("2025-03-09T02:30")));
    assertText("9. März 2025", german.withDateStyle(Formats.DateStyle.LONG).date(moment));
  }

  @Test
  public void aRelativeTimeKeepsUpWithTheClockAndCountsDaysByTheCalendar() {
    ManualClock clock = new ManualClock();
    owner.own(clock.install());
    clock.advance(Timestamp.parse("2025-06-10T04:30:00Z").epochMillis() - clock.now());
    Timestamp start = Timestamp.ofEpochMillis(clock.now());
    List<String> seen = new ArrayList<>();
    Value<String> age = () -> english.relative(start);
    Subscription watch = age.watch(seen::add);
    clock.advance(125_000);
    watch.close();
    assertEquals(List.of("now", "1 minute ago", "2 minutes ago"), seen);

    // It is 00:32 on 10 June in New York, and 06:32 in Berlin.
    Timestamp earlier = Timestamp.parse("2025-06-09T03:00:00Z");
    assertText("2 days ago", english.relative(earlier));
    assertText("gestern", german.relative(earlier));
    assertText("in 23 hours", english.relative(Timestamp.parse("2025-06-11T04:00:00Z")));
    List<String> texts = new ArrayList<>();
    for (int days : new int[] {0, 1, -6, 7, 29, -30, 362, 365, -730}) {
      texts.add(english.relative(CalendarDate.of(2025, 6, 10).plusDays(days)));
    }
    assertEquals(
        "today|tomorrow|6 days ago|in 1 week|in 4 weeks|1 month ago|in 11 months|in 1 year|2 years ago",
        String.join("|", texts));
  }

  @Test
  public void aCountTakesTheFormOfItsLanguage() {
    Plural files =
        Plural.of("# plik", "# pliku")
            .withFew("# pliki")
            .withMany("# plików")
            .withExactly(0, "brak");
    List<String> texts = new ArrayList<>();
    for (double count : new double[] {0, 1, 2, 5, 22, 1.5}) {
      texts.add(Formats.of("pl").count(count, files));
    }
    assertEquals("brak|1 plik|2 pliki|5 plików|22 pliki|1,5 pliku", String.join("|", texts));
    assertText("50,000 items", english.count(50_000, "# item", "# items"));
  }

  @Test
  public void theUsersPluralsAreThoseOfThePagesLanguage() {
    Element page = DomGlobal.document.documentElement;
    owner.own(Subscription.of(() -> page.removeAttribute("lang")));
    page.setAttribute("lang", "fr");
    assertEquals("one", Formats.forUser().count(0, "one", "other"));
    page.setAttribute("lang", "en");
    assertEquals("other", Formats.forUser().count(0, "one", "other"));
    page.setAttribute("lang", "{{lang}}");
    assertEquals("other", Formats.forUser().count(7, "one", "other"));
  }

  @Test
  public void aWrongArgumentIsNamed() {
    assertRefused("\"no such\" is no language tag.", () -> Formats.of("no such"));
    assertRefused("\"Mars\" is no time zone.", () -> english.withTimeZone("Mars"));
    assertRefused("\"€\" is no currency code.", () -> english.money(1, "€"));
    assertRefused("A number cannot have -1 decimals.", () -> english.number(1, -1));
    Json noOther = Json.parse("{\"tooLong\": {\"one\": \"x\"}}");
    assertThrows(JsonException.class, () -> TranslatedMessages.of(german, noOther));
  }

  @Test
  public void rulesSpeakTheCataloguesLanguageWithItsNumbersAndDates() {
    Json own = Json.object().put("Choose a flag.", "Wählen Sie eine Flagge.").build();
    owner.own(ValidationMessages.use(TranslatedMessages.builtIn(german).with(own)));
    Boat boat = new Boat();
    boat.name.set("x".repeat(2001));
    boat.price.set(1.0);
    boat.built.set(1);
    boat.due.set(CalendarDate.of(2030, 1, 1));
    boat.validate();

    assertEquals("Geben Sie höchstens 2.000 Zeichen ein.", boat.name.error());
    assertEquals("Der Wert darf nicht kleiner als 1.234,5 sein.", boat.price.error());
    assertEquals("Der Wert darf nicht kleiner als 1900 sein.", boat.built.error());
    assertEquals("Der Wert darf nicht größer als 09.03.2025 sein.", boat.due.error());
    assertEquals("Wählen Sie eine Flagge.", boat.flag.error());
    assertEquals(
        "Saisissez au moins 1 caractère.",
        TranslatedMessages.builtIn(Formats.of("fr-CA")).tooShort(boat.name, 1));
    assertEquals(
        "This is required.", TranslatedMessages.builtIn(Formats.of("ja")).required(boat.name));
  }

  @Test
  public void eachBuiltInLanguageCoversWhatAFormCannotConvert() {
    HTMLInputElement input = Tag.input("text").attribute("name", "built").build();
    Element form = Tag.form().add(input).build();
    for (String typed : List.of("x", "1.5", "1,234", "99999999999", "9".repeat(2000))) {
      input.value = typed;
      Set<String> messages = new HashSet<>();
      for (String language : List.of("en", "de", "fr", "es")) {
        owner.own(ValidationMessages.use(TranslatedMessages.builtIn(Formats.of(language))));
        Boat boat = new Boat();
        Form.read(form, boat);
        messages.add(boat.built.error());
      }
      assertEquals(messages.toString(), 4, messages.size());
    }
  }
}
