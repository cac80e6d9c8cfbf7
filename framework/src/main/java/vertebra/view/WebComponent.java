package vertebra.view;

import elemental2.core.Global;
import elemental2.dom.Element;
import java.util.function.Consumer;
import jsinterop.base.Js;
import vertebra.dom.internal.Definitions;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.MutableValue;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.state.internal.Reaction;

/**
 * A custom element, seen through typed properties and events.
 *
 * <pre>{@code
 * WebComponent stars = own(WebComponent.at(find("sl-rating")));
 * stars.bind(ComponentProperty.of("value", Codecs.integer()), CHANGED, review.stars);
 * stars.on(HOVERED, preview::set);
 * }</pre>
 *
 * <p>Its library may load late. Nothing is written until the element has its class, since an
 * earlier write would hide that class's setter. Closing this ends its bindings and handlers.
 */
public final class WebComponent extends Owner {
  private final Element element;
  private final Variable<Boolean> defined;

  private WebComponent(Element element) {
    this.element = element;
    boolean awaited = Definitions.isAwaited(element);
    defined = new Variable<>(!awaited);
    if (awaited) {
      own(Definitions.whenDefined(element.localName, element, () -> defined.set(true)));
    }
  }

  /** The component that {@code element} is, or will be once its library has loaded. */
  public static WebComponent at(Element element) {
    return new WebComponent(element);
  }

  /** Whether the element has its class. Observable. */
  public boolean isDefined() {
    return defined.get();
  }

  /**
   * What {@code property} holds now, or null.
   *
   * @throws vertebra.json.JsonException if that is not of the property's type
   */
  public <T> T get(ComponentProperty<T> property) {
    return ScriptValues.toJava(Dom.get(element, property.name), property.codec, property.name);
  }

  /** Keeps {@code property} equal to {@code value}. Null empties a property that holds a text. */
  public <T> Subscription property(ComponentProperty<T> property, Value<? extends T> value) {
    Safety.checkName(element, property.name);
    Reaction binding =
        new Reaction() {
          @Override
          protected void react() {
            if (isDefined()) {
              write(property.name, ScriptValues.fromJava(value.get(), property.codec));
            }
          }
        };
    return own(binding.start());
  }

  /** Binds {@code property} and {@code value} both ways. It is read on each {@code change}. */
  public <T> Subscription bind(
      ComponentProperty<T> property, ComponentEvent<?> change, MutableValue<T> value) {
    Owner binding = own(new Owner());
    binding.own(property(property, value));
    binding.own(on(ComponentEvent.named(change.name), event -> value.set(get(property))));
    return binding;
  }

  /** Handles each event of {@code type} that the element sends, or that bubbles up to it. */
  public <T> Subscription on(ComponentEvent<T> type, Consumer<? super T> handler) {
    return own(
        Delegation.direct(
            element,
            DomEvent.named(type.name),
            event -> handler.accept(type.payload.apply(event))));
  }

  private void write(String name, Object value) {
    Object present = Dom.get(element, name);
    Object next = value == null && "string".equals(Js.typeof(present)) ? "" : value;
    if (next != null && !Safety.admits(element, name, "" + next)) {
      next = "";
    }
    // An echo of the user's own change must not disturb the component.
    if (!isSame(next, present)) {
      Dom.set(element, name, next);
    }
  }

  private static boolean isSame(Object next, Object present) {
    try {
      return Global.JSON.stringify(next).equals(Global.JSON.stringify(present));
    } catch (RuntimeException circular) {
      return false;
    }
  }
}
