package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.CustomEvent;
import elemental2.dom.CustomEventInit;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.KeyboardEvent;
import java.util.function.Predicate;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;

/**
 * A kind of DOM event, and the class of its event objects. {@link Events} has the usual ones.
 *
 * <pre>{@code
 * on(DomEvent.key("F2"), e -> rename());
 * on(ENTER.when(e -> !e.shiftKey), "textarea", e -> send());
 * }</pre>
 *
 * @param <E> what handlers receive
 */
public final class DomEvent<E extends Event> {
  final String name;

  /** Null to accept every event. */
  private final Predicate<? super E> filter;

  DomEvent(String name, Predicate<? super E> filter) {
    this.name = name;
    this.filter = filter;
  }

  /** The event with this DOM name: one that {@link Events} lacks, or an app's own. */
  public static <E extends Event> DomEvent<E> named(String name) {
    return new DomEvent<>(name, null);
  }

  /**
   * A press of the key whose {@code KeyboardEvent.key} is {@code key}. A press that an input method
   * takes, such as the Enter that picks a Japanese candidate, does not count.
   */
  public static DomEvent<KeyboardEvent> key(String key) {
    // Autofill sends a keydown that is no KeyboardEvent.
    Predicate<Event> pressed = event -> key.equals(Dom.get(event, "key")) && !isComposing(event);
    return new DomEvent<>("keydown", pressed);
  }

  /** Those of these events that pass {@code test}. */
  public DomEvent<E> when(Predicate<? super E> test) {
    return new DomEvent<>(name, event -> accepts(event) && test.test(event));
  }

  static <T> boolean dispatch(Element source, DomEvent<CustomEvent<T>> type, T detail) {
    CustomEventInit<T> init = Js.uncheckedCast(JsPropertyMap.of("composed", true));
    init.setBubbles(true);
    init.setCancelable(true);
    init.setDetail(detail);
    return builtIn(source).dispatchEvent(new CustomEvent<>(type.name, init));
  }

  boolean accepts(E event) {
    return filter == null || filter.test(event);
  }

  /** Safari ends the composition before it sends the key, and marks it only by the code 229. */
  private static boolean isComposing(Event event) {
    return Dom.is(event, "isComposing") || Dom.<Double>get(event, "keyCode") == 229;
  }
}
