package vertebra.view.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.json.JsonException;

/** Reads a value from a group of controls, and shows one in them. Values pass as their JSON. */
final class Conversion<T> {
  private final Codec<T> codec;

  /** The application's own conversion. Both are null when the codec decides. */
  private final Function<String, ? extends T> read;

  private final Function<? super T, String> write;

  Conversion(Codec<T> codec) {
    this(codec, null, null);
  }

  Conversion(
      Codec<T> codec, Function<String, ? extends T> read, Function<? super T, String> write) {
    this.codec = codec;
    this.read = read;
    this.write = write;
  }

  Json encode(T value) {
    return TypedText.encode(value, codec);
  }

  T decode(Json json) {
    try {
      return TypedText.decode(json, codec);
    } catch (JsonException e) {
      throw UnconvertibleText.notUnderstood();
    }
  }

  /** Whether each control holds a part of the value, and not a copy of the whole. */
  boolean isList() {
    return read == null && codec.kind() == Codec.Kind.LIST;
  }

  /**
   * What the controls hold, or null if they give nothing, as when no radio button is chosen.
   *
   * @throws UnconvertibleText if their text has no value
   */
  Json read(List<Control> group) {
    List<Control> controls = withoutFallbacks(group);
    Json json = readEach(controls);
    return json == null && controls.size() < group.size() ? readEach(group) : json;
  }

  /**
   * Leaves out the hidden inputs beside checkboxes, radio buttons or a multiple select. Servers'
   * templates add one to give the value for "nothing chosen", so it is no copy of the value.
   */
  static List<Control> withoutFallbacks(List<Control> group) {
    return Control.those(group, Control::maySendNothing).isEmpty()
        ? group
        : Control.those(group, each -> !each.is("hidden"));
  }

  private Json readEach(List<Control> controls) {
    List<Json> filled = new ArrayList<>();
    Json blank = null;
    for (Control control : controls) {
      if (isSwitch(control)) {
        filled.add(parse(control, String.valueOf(control.isTicked())));
        continue;
      }
      for (String text : control.texts()) {
        Json item = parse(control, text);
        if (!TypedText.trim(text).isEmpty()) {
          filled.add(item);
        } else if (blank == null) {
          blank = item;
        }
      }
    }
    return isList() ? Json.array(filled) : filled.isEmpty() ? blank : filled.get(0);
  }

  /** Shows {@code value}, leaving alone any text that means it already. */
  void show(Json value, List<Control> controls) {
    List<Json> items = !isList() ? List.of(value) : value.isNull() ? List.of() : value.elements();
    int next = 0;
    for (Control control : withoutFallbacks(controls)) {
      if (isSwitch(control)) {
        control.tick(means(control, "true", value));
      } else if (isList() && control.holdsList()) {
        List<String> texts = new ArrayList<>();
        items.forEach(item -> texts.add(format(control, item)));
        control.writeAll(texts);
      } else if (control.isChoice()) {
        control.choose(text -> meansAny(control, text, items));
      } else {
        Json item = next < items.size() ? items.get(next) : Json.ofNull();
        next += isList() ? 1 : 0;
        if (control.isMalformed() || !means(control, control.text(), item)) {
          control.write(format(control, item));
        }
      }
      control.markSeen();
    }
  }

  /**
   * Whether the control's text is how it shows {@code value}. Reading it back could still lose
   * something, such as the seconds of an instant.
   */
  boolean isShowing(Control control, Json value) {
    String text = control.text();
    return !isList()
        && !control.isChoice()
        && !text.isEmpty()
        && text.equals(format(control, value));
  }

  /** Whether the control is a checkbox that stands for true or false, and not for its value. */
  private boolean isSwitch(Control control) {
    return control.is("checkbox")
        && !isList()
        && (!control.hasOwnText() || (read == null && codec.kind() == Codec.Kind.BOOLEAN));
  }

  private boolean meansAny(Control control, String text, List<Json> items) {
    Json meant = parseOrNull(control, text);
    for (Json item : items) {
      // A foreign key may be the number 7, although an option's "7" is read as text.
      if (item.equals(meant) || text.equals(format(control, item))) {
        return true;
      }
    }
    return false;
  }

  private boolean means(Control control, String text, Json item) {
    return item.equals(parseOrNull(control, text))
        || (!control.isChoice() && text.equals(format(control, item)));
  }

  private Json parseOrNull(Control control, String text) {
    try {
      return parse(control, text);
    } catch (UnconvertibleText e) {
      return null;
    }
  }

  private Json parse(Control control, String text) {
    if (read != null) {
      return parseCustom(TypedText.trim(text));
    }
    boolean local = isLocalTime(control) && !text.isEmpty();
    return TypedText.parse(
        local ? WallClock.toInstant(text) : text, itemCodec(), control.isTypedByHand());
  }

  private Json parseCustom(String text) {
    try {
      return text.isEmpty() ? Json.ofNull() : encode(read.apply(text));
    } catch (NumberFormatException e) {
      throw TypedNumber.notANumber();
    } catch (IllegalArgumentException e) {
      String message = e.getMessage();
      throw message == null ? UnconvertibleText.notUnderstood() : new UnconvertibleText(message);
    }
  }

  private String format(Control control, Json item) {
    if (item.isNull()) {
      return "";
    }
    if (write != null) {
      return write.apply(decode(item));
    }
    String text = TypedText.format(item);
    return isLocalTime(control)
        ? WallClock.fromInstant(text, control)
        : WallClock.toPrecisionOf(control, text);
  }

  private boolean isLocalTime(Control control) {
    return itemCodec().kind() == Codec.Kind.INSTANT && WallClock.isShownBy(control);
  }

  private Codec<?> itemCodec() {
    return isList() ? codec.elementCodec() : codec;
  }
}
