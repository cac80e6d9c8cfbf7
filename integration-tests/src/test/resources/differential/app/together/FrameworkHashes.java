package together;

import static support.Out.one;
import static support.Out.print;

import vertebra.json.CalendarDate;
import vertebra.json.Json;
import vertebra.json.Timestamp;
import vertebra.route.QueryString;

/** Hashes of the framework's values, many of which overflow. */
public final class FrameworkHashes {
  public static void main(String[] args) {
    for (String text : new String[] {"", "a" + one(), "Llanfairpwllgwyngyll", "zzzzzzzz", "día"}) {
      print(QueryString.of("destination", text).hashCode());
      print(QueryString.of(text + "?", "overflowing").hashCode());
      print(Json.of(text).hashCode());
    }
    for (String json :
        "0 -0 1.5 -7 4294967297 1e300 9007199254740993 true null [1] {}".split(" ")) {
      print(Json.parse(json).hashCode());
    }
    for (String day : new String[] {"0001-01-01", "1969-12-31", "2038-01-19", "9999-12-31"}) {
      print(CalendarDate.parse(day).hashCode());
      print(Timestamp.parse(day + "T23:59:59.987654321Z").hashCode());
    }
  }
}
