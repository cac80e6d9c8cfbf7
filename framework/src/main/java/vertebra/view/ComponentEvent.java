package vertebra.view;

import elemental2.dom.Event;
import java.util.function.Function;
import vertebra.json.Codec;

/**
 * An event of a {@link WebComponent}, with the Java type of what it carries.
 *
 * <pre>{@code
 * static final ComponentEvent<Event> CHANGED = ComponentEvent.named("sl-change");
 * static final ComponentEvent<Integer> HOVERED =
 *     ComponentEvent.withDetail("sl-hover", "value", Codecs.integer());
 * }</pre>
 *
 * @param <T> what handlers receive
 */
public final class ComponentEvent<T> {
  final String name;
  final Function<Event, T> payload;

  private ComponentEvent(String name, Function<Event, T> payload) {
    this.name = name;
    this.payload = payload;
  }

  /** The event with this name. Handlers receive the event itself. */
  public static ComponentEvent<Event> named(String name) {
    return new ComponentEvent<>(name, event -> event);
  }

  /** The event with this name. Handlers receive its {@code detail}, or null if it has none. */
  public static <T> ComponentEvent<T> withDetail(String name, Codec<T> codec) {
    return new ComponentEvent<>(
        name, event -> ScriptValues.toJava(Dom.get(event, "detail"), codec, name));
  }

  /** The event with this name. Handlers receive one member of its {@code detail}, or null. */
  public static <T> ComponentEvent<T> withDetail(String name, String member, Codec<T> codec) {
    return new ComponentEvent<>(
        name,
        event -> {
          Object detail = Dom.get(event, "detail");
          return detail == null ? null : ScriptValues.toJava(Dom.get(detail, member), codec, name);
        });
  }
}
