package vertebra.view;

import vertebra.json.Codec;

/**
 * A property of a {@link WebComponent}, with the Java type of its values.
 *
 * <pre>{@code
 * static final ComponentProperty<List<String>> TAGS =
 *     ComponentProperty.of("value", Codecs.list(Codecs.string()));
 * }</pre>
 *
 * @param <T> the type of the values
 */
public final class ComponentProperty<T> {
  final String name;
  final Codec<T> codec;

  private ComponentProperty(String name, Codec<T> codec) {
    this.name = name;
    this.codec = codec;
  }

  /** The property with this name, which holds what {@code codec} writes as JSON. */
  public static <T> ComponentProperty<T> of(String name, Codec<T> codec) {
    return new ComponentProperty<>(name, codec);
  }
}
