package vertebra.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import vertebra.event.Emitter;
import vertebra.json.CalendarDate;
import vertebra.json.CalendarDateTime;
import vertebra.json.Codec;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.json.TimeOfDay;
import vertebra.json.Timestamp;
import vertebra.model.internal.Ids;

/** The short ways in which a {@link Model} declares an attribute of each usual type. */
abstract class AttributeDeclarations extends Emitter {
  AttributeDeclarations() {}

  /** Declares an attribute of any type. */
  protected abstract <T> Attribute<T> attribute(String name, Codec<T> codec);

  /** Declares a text attribute. */
  protected final Attribute<String> string(String name) {
    return attribute(name, Codecs.string());
  }

  /** Declares a true-or-false attribute. */
  protected final Attribute<Boolean> bool(String name) {
    return attribute(name, Codecs.bool());
  }

  /** Declares an {@code int} attribute. */
  protected final Attribute<Integer> integer(String name) {
    return attribute(name, Codecs.integer());
  }

  /** Declares a {@code double} attribute. */
  protected final Attribute<Double> number(String name) {
    return attribute(name, Codecs.number());
  }

  /** Declares a {@code long} attribute, which keeps every digit. */
  protected final Attribute<Long> longInteger(String name) {
    return attribute(name, Codecs.longInteger());
  }

  /** Declares an exact decimal attribute, as for money. */
  protected final Attribute<BigDecimal> decimal(String name) {
    return attribute(name, Codecs.decimal());
  }

  /** Declares an enum attribute, written by name. Pass the enum's {@code values()}. */
  protected final <E extends Enum<E>> Attribute<E> enumeration(String name, E[] values) {
    return attribute(name, Codecs.enumeration(values));
  }

  /** Declares a moment in time. */
  protected final Attribute<Timestamp> instant(String name) {
    return attribute(name, Codecs.instant());
  }

  /** Declares a date without a time, which is the same in every time zone. */
  protected final Attribute<CalendarDate> date(String name) {
    return attribute(name, Codecs.date());
  }

  /** Declares a date and a time without a zone, as a server's {@code LocalDateTime} sends it. */
  protected final Attribute<CalendarDateTime> localDateTime(String name) {
    return attribute(name, Codecs.localDateTime());
  }

  /** Declares a time without a date or a zone. */
  protected final Attribute<TimeOfDay> timeOfDay(String name) {
    return attribute(name, Codecs.timeOfDay());
  }

  /** Declares a list. To change it, set another list. */
  protected final <T> Attribute<List<T>> list(String name, Codec<T> element) {
    return attribute(name, Codecs.list(element));
  }

  /** Declares a map with text keys. To change it, set another map. */
  protected final <T> Attribute<Map<String, T>> map(String name, Codec<T> value) {
    return attribute(name, Codecs.map(value));
  }

  /** Declares a foreign key for a {@link Relation}. It holds an id in any form, number or text. */
  protected final Attribute<Json> foreignKey(String name) {
    return attribute(name, Ids.CODEC);
  }

  /** Declares a foreign key named after its parent: {@code LogBook} gives {@code log_book_id}. */
  protected final Attribute<Json> foreignKeyTo(String parent) {
    return foreignKey(Ids.keyName(parent));
  }
}
