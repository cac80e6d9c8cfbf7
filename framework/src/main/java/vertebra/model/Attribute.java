package vertebra.model;

import java.util.function.Consumer;
import java.util.function.Predicate;
import vertebra.event.Listener;
import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.state.MutableValue;
import vertebra.state.internal.Signal;

/**
 * One typed, observable value of a {@link Model}, declared as a final field.
 *
 * <pre>{@code
 * public final Attribute<String> title = string("title").required();
 * todo.title.set("Water the ferns");
 * }</pre>
 *
 * <p>An attribute is absent until it is given a value, and null is a value: JSON leaves out the
 * first and writes the second. Values compare by their JSON, and an equal one notifies no one.
 *
 * @param <T> the type of the value
 */
public class Attribute<T> implements MutableValue<T> {
  final Model model;
  final String name;
  final Codec<T> codec;
  Attribute<?> next;
  T value;
  boolean present;
  boolean readOnly;
  boolean local;
  String error;

  /** Whether this page has set the attribute since the store last confirmed it. */
  boolean edited;

  /** While {@link #edited}, what the store is known to hold. Null for absent. */
  Json saved;

  Signal signal;

  /** The model's round in which this last changed. The two fields below hold for that round. */
  private int changedIn = -1;

  private T previous;
  private boolean previouslyPresent;

  Attribute(Model model, String name, Codec<T> codec) {
    this.model = model;
    this.name = name;
    this.codec = codec;
  }

  /** Gives the value to start with, firing nothing. Call it while constructing the model. */
  public final Attribute<T> initially(T initial) {
    fill(initial, true);
    return this;
  }

  /** Makes this the model's id, in place of the attribute named {@code id}. */
  public final Attribute<T> identifier() {
    model.identifyBy(this);
    return this;
  }

  /** Marks this as the server's to write: it is read and cached, but never sent. */
  public final Attribute<T> readOnly() {
    readOnly = true;
    return this;
  }

  /** Marks this as state of the page: it is never read from JSON, stored or sent. */
  public final Attribute<T> local() {
    local = true;
    return this;
  }

  /** Adds the rule that there is a value, and that text is not blank. */
  public final Attribute<T> required() {
    Rule.add(this, state -> Rule.isBlank(state.get(this)) ? "This is required." : null);
    return this;
  }

  /**
   * Adds a rule of your own. A missing or blank value passes it; add {@link #required} for that.
   */
  public final Attribute<T> check(Predicate<? super T> valid, String message) {
    Rule.add(
        this,
        state -> {
          T candidate = state.get(this);
          return Rule.isBlank(candidate) || valid.test(candidate) ? null : message;
        });
    return this;
  }

  /** The value; null if it is null or absent. */
  @Override
  public final T get() {
    signal = Signal.tracked(signal);
    return value;
  }

  /** Sets the value and notifies, without validating or saving. */
  @Override
  public final void set(T newValue) {
    Changes.apply(to(newValue));
  }

  /** Makes the attribute absent. */
  public final void unset() {
    Changes.apply(toAbsent());
  }

  /** Whether there is a value other than null. Observable. */
  public final boolean hasValue() {
    return get() != null;
  }

  /** Whether the attribute has no value at all, not even null. Observable. */
  public final boolean isAbsent() {
    return !hasValue() && !present;
  }

  /** The assignment of {@code newValue}, for {@link Model#set(Assignment...)}. */
  public final Assignment<T> to(T newValue) {
    return new Assignment<>(this, newValue, true);
  }

  /** The assignment that makes this absent. */
  public final Assignment<T> toAbsent() {
    return new Assignment<>(this, null, false);
  }

  /** Runs {@code listener} with the new value, at once, on each change. */
  public final Listener onChange(Consumer<? super T> listener) {
    return model.onChangeOf(this, changed -> listener.accept(value));
  }

  /** The value from before the model's latest outermost set. */
  public final T previous() {
    return changedIn == model.round ? previous : value;
  }

  /** Whether the model's latest outermost set left this different from before. */
  public final boolean hasChanged() {
    return changedIn == model.round && !holds(previous, previouslyPresent);
  }

  /** Whether this page has changed the value since it was last loaded or saved. Observable. */
  public final boolean isUnsaved() {
    model.track();
    return differsFromSaved();
  }

  /** Why the latest validation refused this attribute, or null. Observable. */
  public final String error() {
    model.track();
    return error;
  }

  /** Shows an error found elsewhere, as by a server, until the next validation. Null clears it. */
  public final void setError(String message) {
    if (message == null ? error != null : !message.equals(error)) {
      error = message;
      model.notifyObservers();
    }
  }

  /** Runs this attribute's rules alone, updates {@link #error} and says whether they passed. */
  public final boolean validate() {
    setError(Rule.firstError(this, new Candidate(null)));
    return error == null;
  }

  /** The key in JSON. */
  public final String name() {
    return name;
  }

  /** The model that declares this attribute. */
  public final Model model() {
    return model;
  }

  /** What converts the value to and from JSON. */
  public final Codec<T> codec() {
    return codec;
  }

  /** Sets the value as part of construction. */
  void fill(T initial, boolean isPresent) {
    value = initial;
    present = isPresent;
    if (model.idAttribute == this) {
      model.id = idText();
    }
  }

  /**
   * Stores a value, inside a batch and without firing. Returns whether it differs from the last.
   */
  boolean store(T newValue, boolean isPresent, Origin origin) {
    boolean differs = !holds(newValue, isPresent);
    if (differs) {
      if (changedIn != model.round) {
        changedIn = model.round;
        previous = value;
        previouslyPresent = present;
      }
      if (origin == Origin.LOCAL && !edited && !local) {
        edited = true;
        saved = toJson();
      }
      Signal.changed(signal);
    }
    value = newValue;
    present = isPresent;
    return differs;
  }

  final boolean holds(T other, boolean isPresent) {
    return present == isPresent && (value == other || same(toJson(), encode(other, isPresent)));
  }

  final boolean differsFromSaved() {
    return edited && !same(toJson(), saved);
  }

  /** What the store is known to hold, or null for absent. */
  final Json savedJson() {
    return edited ? saved : toJson();
  }

  /** The value as JSON, or null for absent. */
  final Json toJson() {
    return encode(value, present);
  }

  final Json encode(T other, boolean isPresent) {
    return !isPresent ? null : other == null ? Json.ofNull() : codec.encode(other);
  }

  /** The assignment of {@code json}, where null stands for absent. */
  final Assignment<T> decode(Json json) {
    try {
      return json == null ? toAbsent() : to(json.isNull() ? null : codec.decode(json));
    } catch (JsonException e) {
      throw e.within(name);
    }
  }

  final String idText() {
    return Ids.text(toJson());
  }

  static boolean same(Json a, Json b) {
    return a == null ? b == null : a.equals(b);
  }
}
