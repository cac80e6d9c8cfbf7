package jre;

import static jre.Cases.all;
import static jre.Cases.anyLong;
import static jre.Cases.check;
import static jre.Cases.oneOf;
import static jre.Cases.perhapsDamaged;

import java.util.UUID;
import java.util.stream.Stream;

public class Identifiers {
  public static void main(String[] args) {
    for (int i = 0; i < 300; i++) {
      UUID id = new UUID(anyLong(), anyLong());
      UUID other = new UUID(oneOf(id.getMostSignificantBits(), anyLong()), anyLong());
      String text = perhapsDamaged(oneOf(id.toString(), id.toString().toUpperCase()), "0fg-+ ");
      check(
          "parts " + id,
          () ->
              all(
                  id.getMostSignificantBits(),
                  id.getLeastSignificantBits(),
                  id.version(),
                  id.variant(),
                  id.hashCode()));
      check("order " + all(id, other), () -> all(id.compareTo(other), id.equals(other)));
      check("read " + text, () -> all(UUID.fromString(text), UUID.fromString(text).equals(id)));
      check("named " + text, () -> UUID.nameUUIDFromBytes(text.getBytes()));
    }
    check(
        "random",
        () ->
            Stream.generate(UUID::randomUUID)
                .limit(200)
                .filter(id -> id.version() == 4 && id.variant() == 2)
                .distinct()
                .count());
  }
}
