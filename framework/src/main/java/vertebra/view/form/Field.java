package vertebra.view.form;

import elemental2.dom.Element;
import java.util.function.Function;
import vertebra.event.Subscription;
import vertebra.json.Codec;
import vertebra.model.Attribute;
import vertebra.state.MutableValue;
import vertebra.state.Value;

/**
 * How one typed value is tied to controls. {@link Form} makes a field for each attribute; make your
 * own for a control that stands alone, or for a conversion of your own.
 *
 * <pre>{@code
 * own(Field.of(order.quantity).bind(element(), ".quantity"));
 * form.add(".tags", Field.of(contact.tags).converting(Tags::parse, Tags::format));
 * }</pre>
 *
 * <p>A field is immutable, and does nothing until it is bound.
 *
 * @param <T> the type of the value
 */
public final class Field<T> {
  /** Gives null while there is nothing to edit. */
  final Value<? extends MutableValue<T>> target;

  final boolean toControls;
  final boolean fromControls;

  /** Null when the target is an attribute, which has its own. */
  private final Codec<T> codec;

  private final Function<String, ? extends T> read;
  private final Function<? super T, String> write;

  private Field(
      Value<? extends MutableValue<T>> target,
      Codec<T> codec,
      Function<String, ? extends T> read,
      Function<? super T, String> write,
      boolean toControls,
      boolean fromControls) {
    this.target = target;
    this.codec = codec;
    this.read = read;
    this.write = write;
    this.toControls = toControls;
    this.fromControls = fromControls;
  }

  /** A field for an attribute, whose errors it shows. */
  public static <T> Field<T> of(Attribute<T> attribute) {
    return following(() -> attribute);
  }

  /** A field for a value that belongs to no model. {@code codec} gives its type. */
  public static <T> Field<T> of(MutableValue<T> value, Codec<T> codec) {
    Value<MutableValue<T>> target = () -> value;
    return new Field<>(target, codec, null, null, true, true);
  }

  /** A field for whichever attribute {@code attribute} gives, as of the selected model, or null. */
  public static <T> Field<T> following(Value<? extends Attribute<T>> attribute) {
    return new Field<>(attribute, null, null, null, true, true);
  }

  /**
   * This field with a conversion of your own. Blank text stands for null and reaches neither
   * function. To refuse text, {@code read} throws an {@link IllegalArgumentException} whose message
   * is for the user.
   */
  public Field<T> converting(
      Function<String, ? extends T> read, Function<? super T, String> write) {
    return new Field<>(target, codec, read, write, toControls, fromControls);
  }

  /** This field in one direction: the controls show the value, and never set it. */
  public Field<T> onlyToControls() {
    return new Field<>(target, codec, read, write, true, false);
  }

  /** This field in one direction: the controls set the value, and never show it. */
  public Field<T> onlyFromControls() {
    return new Field<>(target, codec, read, write, false, true);
  }

  /** Ties the field to the controls in {@code root} that match {@code selector}, now or later. */
  public Subscription bind(Element root, String selector) {
    Wiring wiring = new Wiring(root);
    wiring.add(this, control -> control.element.matches(selector), selector);
    return wiring;
  }

  /** Ties the field to {@code control}, or to all the controls in it, such as a radio group. */
  public Subscription bind(Element control) {
    return bind(control, "*");
  }

  Conversion<T> conversionFor(MutableValue<T> value) {
    return new Conversion<>(codec != null ? codec : ((Attribute<T>) value).codec(), read, write);
  }
}
