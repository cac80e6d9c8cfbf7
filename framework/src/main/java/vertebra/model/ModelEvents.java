package vertebra.model;

import vertebra.event.EventType;

/**
 * The events of a {@link Model}. Every list that holds the model fires them again.
 *
 * <pre>{@code
 * own(todo.on(ModelEvents.DESTROY, gone -> close()));
 * own(todos.onMember(ModelEvents.ERROR, (todo, failure) -> warn(todo.title.get())));
 * }</pre>
 */
public final class ModelEvents {
  /** The id changed. Carries the old id or null, and comes before the attribute events. */
  public static final EventType<String> ID_CHANGE = EventType.named("idChange");

  /** One attribute changed. {@link Attribute#onChange} hears a single attribute. */
  public static final EventType<Attribute<?>> ATTRIBUTE_CHANGE = EventType.named("attributeChange");

  /** A set changed something. Comes once, after the attribute events. */
  public static final EventType<Model> CHANGE = EventType.named("change");

  /** Validation failed. */
  public static final EventType<Model> INVALID = EventType.named("invalid");

  /** A valid model is about to be saved. What a listener sets is saved too. */
  public static final EventType<Model> BEFORE_SAVE = EventType.named("beforeSave");

  /** Follows {@link #BEFORE_SAVE} on a model's first save. */
  public static final EventType<Model> BEFORE_CREATE = EventType.named("beforeCreate");

  /** Follows {@link #BEFORE_SAVE} on later saves. */
  public static final EventType<Model> BEFORE_UPDATE = EventType.named("beforeUpdate");

  /** A first save has taken its values. The adapter has not answered yet. */
  public static final EventType<Model> CREATED = EventType.named("created");

  /** A later save has taken its values. The adapter has not answered yet. */
  public static final EventType<Model> UPDATED = EventType.named("updated");

  /** Follows {@link #CREATED} or {@link #UPDATED}. For the adapter's answer, see {@link #SYNC}. */
  public static final EventType<Model> SAVED = EventType.named("saved");

  /** The model is about to be destroyed. */
  public static final EventType<Model> BEFORE_DESTROY = EventType.named("beforeDestroy");

  /** The model is destroyed. Each collection removes it, then fires this again. */
  public static final EventType<Model> DESTROY = EventType.named("destroy");

  /** A read or write goes to the adapter. Null when a collection fires it for its own fetch. */
  public static final EventType<Model> REQUEST = EventType.named("request");

  /** A read or write succeeded. Null when a collection fires it for its own fetch. */
  public static final EventType<Model> SYNC = EventType.named("sync");

  /** A read or write failed. Listening does not count as handling the failure. */
  public static final EventType<Throwable> ERROR = EventType.named("error");

  private ModelEvents() {}
}
