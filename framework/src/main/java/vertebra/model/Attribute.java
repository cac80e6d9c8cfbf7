package vertebra.model;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import vertebra.event.Listener;
import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.internal.Ids;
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

  /** All of its rules as one, or null. */
  AttributeRule rule;

  Signal signal;

  /** Null until the first edit. */
  private AttributeEdit edit;

  /** Null unless the model's latest outermost set has replaced the value. */
  private AttributeRound.Replaced<T> replaced;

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

  /** Adds the rule that there is a value, and that it is not blank text or an empty list. */
  public final Attribute<T> required() {
    return required(null);
  }

  /** Like {@link #required()}, with a message of your own. */
  public final Attribute<T> required(String message) {
    addRule(AttributeRule.required(message));
    return this;
  }

  /** Adds a rule. A missing or blank value passes it; add {@link #required()} for that. */
  public final Attribute<T> check(Constraint<? super T> constraint) {
    addRule(constraint.rule);
    return this;
  }

  /** Adds a rule of your own, which a missing or blank value passes too. */
  public final Attribute<T> check(Predicate<? super T> valid, String message) {
    return check(Constraint.<T>of(valid, message));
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
    AttributeChange.apply(to(newValue));
  }

  /** Makes the attribute absent. */
  public final void unset() {
    AttributeChange.apply(toAbsent());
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
    Assignment<T> assignment = new Assignment<>(this, newValue, true, false);
    // A value that has no JSON, such as NaN, fails here and not halfway through a set.
    assignment.toJson();
    return assignment;
  }

  /** The assignment that makes this absent. */
  public final Assignment<T> toAbsent() {
    return new Assignment<>(this, null, false, false);
  }

  /** Runs {@code listener} with the new value, at once, on each change. */
  public final Listener onChange(Consumer<? super T> listener) {
    return model.onChangeOf(this, changed -> listener.accept(value));
  }

  /** The value from before the model's latest outermost set. */
  public final T previous() {
    return replaced == null ? value : replaced.value;
  }

  /** Whether the model's latest outermost set left this different from before. */
  public final boolean hasChanged() {
    return replaced != null && !hasJson(previousJson());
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
    if (!Objects.equals(message, error)) {
      error = message;
      model.notifyObservers();
    }
  }

  /** Runs this attribute's rules alone, updates {@link #error} and says whether they passed. */
  public final boolean validate() {
    setError(AttributeRule.firstError(this, new Candidate(null, true)));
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

  final void precede(Attribute<?> following) {
    next = following;
  }

  final void addRule(AttributeRule added) {
    rule = rule == null ? added : AttributeRule.both(rule, added);
    model.noteRule();
  }

  /** Sets the value as part of construction. */
  void fill(T initial, boolean isPresent) {
    value = initial;
    present = isPresent;
    model.followId(this);
  }

  /** Stores a value without firing. Returns whether it differs from the last. */
  boolean store(Assignment<T> assignment, AttributeChange changes) {
    boolean differs = !holds(assignment);
    if (differs) {
      remember(changes.origin);
      notifyObservers();
    }
    value = assignment.value;
    present = assignment.present;
    return differs;
  }

  /** Notes the present value as the previous one, and as the saved one if an edit replaces it. */
  final void remember(Origin origin) {
    if (replaced == null) {
      replaced = model.round().noteReplaced(this);
    }
    if (origin == Origin.LOCAL) {
      edit().begin();
    }
  }

  final void forgetPrevious() {
    replaced = null;
  }

  final void notifyObservers() {
    Signal.changedIfTracked(signal);
  }

  final AttributeEdit edit() {
    if (edit == null) {
      edit = new AttributeEdit(this);
    }
    return edit;
  }

  /** Whether this page has set the attribute since the store last confirmed it. */
  final boolean isEdited() {
    return edit != null && edit.isOpen();
  }

  /** The value as JSON before the model's latest outermost set, or null for absent. */
  final Json previousJson() {
    return replaced == null ? toJson() : encode(replaced.value, replaced.present);
  }

  final boolean holds(Assignment<T> other) {
    return present == other.present
        && (Objects.equals(value, other.value) || hasJson(other.toJson()));
  }

  final boolean hasJson(Json other) {
    return areEqual(toJson(), other);
  }

  /** Compares two values of this attribute. An id is the same as a number and as text. */
  final boolean areEqual(Json a, Json b) {
    boolean ids = codec instanceof Ids && a != null && b != null;
    return ids ? Ids.same(Ids.text(a), Ids.text(b)) : same(a, b);
  }

  final boolean differsFromSaved() {
    return isEdited() && !hasJson(edit.saved());
  }

  /** What the store is known to hold, or null for absent. */
  final Json savedJson() {
    return edit == null ? toJson() : edit.saved();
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
    return new Assignment<>(this, read(json), json != null, true);
  }

  /** Decodes the value as part of construction. */
  final void fillFrom(Json json) {
    fill(read(json), true);
  }

  private T read(Json json) {
    try {
      return json == null || json.isNull() ? null : codec.decode(json);
    } catch (JsonException e) {
      throw e.within(name);
    }
  }

  /** Like {@link #decode}, for JSON that this attribute wrote itself. */
  Assignment<T> restore(Json json) {
    return decode(json);
  }

  /** The assignment of what {@code counterpart}, in another model of this type, holds. */
  @SuppressWarnings("unchecked") // One name in one type of model has one type of value.
  final Assignment<T> copyOf(Attribute<?> counterpart) {
    T original = (T) counterpart.value;
    return new Assignment<>(
        this, original == null ? null : copy(original), counterpart.present, true);
  }

  /** Values are immutable, so copies of a model share them. */
  T copy(T original) {
    return original;
  }

  /** What a server gets of {@code json}, which is a value of this attribute. Null for nothing. */
  Json forSending(Json json) {
    return readOnly ? null : json;
  }

  /** Hands over each error under its path, which begins with {@code prefix}. */
  void forEachError(String prefix, BiConsumer<String, String> action) {
    if (error != null) {
      action.accept(prefix + name, error);
    }
  }

  void clearErrors() {
    setError(null);
  }

  final String idText() {
    return Ids.text(toJson());
  }

  static boolean same(Json a, Json b) {
    return a == null ? b == null : a.equals(b);
  }
}
