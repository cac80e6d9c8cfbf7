package vertebra.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import vertebra.event.EventType;
import vertebra.event.Listener;
import vertebra.internal.Counter;
import vertebra.internal.Development;
import vertebra.internal.Platform;
import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;
import vertebra.model.internal.Ids;
import vertebra.model.internal.Lists;
import vertebra.state.Async;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Observer;
import vertebra.state.internal.Signal;

/**
 * A record with typed, observable attributes. Declare each as a final field.
 *
 * <pre>{@code
 * public final class Todo extends Model {
 *   public final Attribute<String> title = string("title").required();
 *   public final Attribute<Boolean> completed = bool("completed").initially(false);
 * }
 * }</pre>
 *
 * <p>Every model has an id, which needs no declaration, and keeps JSON fields that it does not
 * declare. Its events are in {@link ModelEvents}. Each set is a batch, so an exception from a
 * listener reaches the caller when the outermost batch ends, after the other listeners have run.
 */
public abstract class Model extends AttributeDeclarations {
  private static final Counter CLIENT_IDS = Counter.create();

  // The package reads these. Only this class sets them, but for the two that lists keep here.
  Attribute<?> firstAttribute;

  /** Null until one is declared, or {@link #idAttribute()} supplies the default. */
  Attribute<?> idAttribute;

  String id;

  /** True while the id is one generated here that no store has seen. */
  boolean unstored;

  Json unknownFields;
  boolean hasRules;

  /** Null until the first set. */
  AttributeRound round;

  /** Null until the first read or write. */
  SyncModel sync;

  /** This model's place in each list that holds it. */
  ListEntry<?> firstEntry;

  /** Scratch space for lists, which tell members apart by it without a hash set. */
  int mark;

  private Collection<?> collection;
  private Origin origin;
  private final int clientId = CLIENT_IDS.next();
  private Signal signal;

  /** A model with no values but its defaults. */
  protected Model() {}

  /** Makes a model from JSON, firing nothing. Throws {@link JsonException} for a wrong value. */
  public static <M extends Model> M fromJson(Supplier<M> factory, Json json) {
    M model = factory.get();
    AttributeRecord.fill(model, model.parse(json), Origin.LOCAL);
    return model;
  }

  /**
   * A model with equal values and the same id, which is in no collection, has no listeners and
   * changes independently. {@code factory} must make the original's type.
   */
  public static <M extends Model> M copyOf(Supplier<M> factory, M original) {
    return AttributeStates.copy(factory.get(), original);
  }

  /** Like {@link #copyOf} without the id, so that saving it creates another record. */
  public static <M extends Model> M duplicateOf(Supplier<M> factory, M original) {
    M blank = factory.get();
    return AttributeStates.fill(blank, original, blank.idAttribute());
  }

  /** Declares an attribute of any type. One named {@code id} is the id, unless another is. */
  @Override
  protected final <T> Attribute<T> attribute(String name, Codec<T> codec) {
    return declare(new Attribute<>(this, name, codec));
  }

  /** Declares a model that is part of this record: it changes, validates and saves with it. */
  protected final <M extends Model> Attribute<M> nested(String name, Supplier<M> factory) {
    return declare(new AttributeNestedModel<>(this, name, factory));
  }

  /** Declares a list of models that are part of this record, as {@link #nested} does for one. */
  protected final <M extends Model> Attribute<List<M>> nestedList(
      String name, Supplier<M> factory) {
    return declare(new AttributeNestedList<>(this, name, factory));
  }

  /** Adds a rule over several attributes, whose error shows on {@code blamed}. */
  protected final void check(Attribute<?> blamed, Predicate<Candidate> valid, String message) {
    blamed.addRule(
        AttributeRule.of(
            state ->
                valid.test(state) ? null : ValidationMessages.current().custom(blamed, message)));
  }

  /** Gives the model a random id now. It stays new until saved. Call it in the constructor. */
  protected final void generateId() {
    idAttribute().decode(Json.of(Platform.get().randomId())).fill();
    unstored = true;
  }

  /** Override to unwrap or adapt each incoming record. Null stands for no values. */
  protected Json parse(Json record) {
    return record;
  }

  /** Override to give the model an adapter of its own. Null, the default, uses its collection's. */
  protected Adapter adapter() {
    return null;
  }

  /**
   * Override to name this type in errors, since optimised bundles keep no class names. By default
   * errors list the attributes.
   */
  protected String typeName() {
    return null;
  }

  /** The id as text, so that 7 and "7" are the same, or null. Observable. */
  public final String id() {
    idAttribute().get();
    return id;
  }

  /** Sets the id, as before fetching one record. */
  public final void setId(String newId) {
    Attribute<?> key = idAttribute();
    // An id that came as a number stays one.
    boolean same = id != null && id.equals(newId);
    AttributeChange.apply(key.decode(same ? key.toJson() : Json.of(newId)));
  }

  /** A number that is this instance's for life, and is never stored or sent. */
  public final int clientId() {
    return clientId;
  }

  /** Whether no store knows this model yet, so that saving creates it. Observable. */
  public final boolean isNew() {
    track();
    return id == null || unstored;
  }

  /** The first collection that this model joined, while it is a member; otherwise null. */
  public final Collection<?> collection() {
    return collection;
  }

  /** The attributes, the id among them, in the order declared. */
  public final List<Attribute<?>> attributes() {
    idAttribute();
    List<Attribute<?>> all = new ArrayList<>();
    for (Attribute<?> each = firstAttribute; each != null; each = each.next) {
      all.add(each);
    }
    return all;
  }

  /** Sets several attributes as one change: all the values first, then the events. */
  public final void set(Assignment<?>... assignments) {
    AttributeChange.apply(this, Arrays.asList(assignments), Origin.LOCAL);
  }

  /** Sets the fields that {@code json} holds, or throws {@link JsonException} and sets none. */
  public final void set(Json json) {
    Json record = json == null ? null : parse(json);
    AttributeRecord reading = AttributeRecord.decode(this, record);
    for (ListEntry<?> entry = firstEntry; entry != null; entry = entry.next) {
      entry.list.checkEmbedded(this, record);
    }
    reading.apply(Origin.LOCAL);
  }

  /** Makes every attribute absent, the id too, as one set, and drops the unknown fields. */
  public final void clear() {
    AttributeStates.clear(this);
  }

  /** Puts back the values last loaded or saved, as one set, and clears the errors. */
  public final void revert() {
    AttributeStates.revert(this);
  }

  /**
   * Those of {@code candidates} that would change something. Inside a change listener they are
   * compared with the values from before the outermost set.
   */
  public final List<Assignment<?>> diff(Assignment<?>... candidates) {
    return AttributeStates.among(this, Arrays.asList(candidates));
  }

  /** The attributes that the latest outermost set left different from before. */
  public final List<Attribute<?>> changed() {
    return Lists.select(attributes(), Attribute::hasChanged);
  }

  /** The attributes that this page has changed since they were loaded or saved. Observable. */
  public final List<Attribute<?>> unsaved() {
    return Lists.select(attributes(), Attribute::isUnsaved);
  }

  /** Whether {@code other} is this instance, or one of the same class with the same id. */
  public final boolean isSameRecord(Model other) {
    return other == this
        || (other != null && other.getClass() == getClass() && id != null && id.equals(other.id));
  }

  /** Sets the attributes only if the model would then be valid, and says whether it did. */
  public final boolean trySet(Assignment<?>... assignments) {
    boolean valid = AttributeRule.validate(this, Arrays.asList(assignments));
    if (valid) {
      set(assignments);
    }
    return valid;
  }

  /** Runs the rules, updates each {@link Attribute#error} and says whether all passed. */
  public final boolean validate() {
    return AttributeRule.validate(this, null);
  }

  /**
   * The errors of the latest validation, in the order declared, each under a path such as {@code
   * name} or {@code crew[1].email}. Observable.
   */
  public final Map<String, String> errors() {
    Map<String, String> errors = new LinkedHashMap<>();
    forEachError("", errors::put);
    return errors;
  }

  /** Where the latest set came from. */
  public final Origin origin() {
    return origin == null ? Origin.LOCAL : origin;
  }

  /** The state as JSON: every attribute that is not local or absent, and the unknown fields. */
  public final Json toJson() {
    track();
    return record(Attribute::toJson);
  }

  /**
   * Validates, then creates or updates the record. Saves of one model go out in order. To act on
   * every save, listen for {@link ModelEvents#BEFORE_SAVE}: not all of them come through here.
   */
  public Async<Void> save() {
    return new SyncSave(this, request()).run();
  }

  /** Loads the record with this model's id. Unsaved edits stay in place. */
  public final Async<Void> fetch() {
    return request().fetch();
  }

  /** Takes the model out of every collection at once, and deletes its record. */
  public Async<Void> destroy() {
    return new SyncDelete(this, request()).run();
  }

  /** Starts a save, destroy or fetch with options, such as waiting for the server. */
  public final ModelRequest request() {
    return new ModelRequest(this);
  }

  /** How far this model's writes have come. Observable. */
  public final SyncState syncState() {
    track();
    return sync().state();
  }

  /** Fires on this model, then on each list that holds it. */
  @Override
  public final <T> void fire(EventType<T> type, T payload) {
    if (isHeard()) {
      fireAndRelay(type, payload);
    }
  }

  /** Models compare by identity, since a collection holds one live instance for each record. */
  @Override
  public final boolean equals(Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return clientId;
  }

  /** Whether anyone listens to this model, or to a list that holds it. */
  final boolean isHeard() {
    for (ListEntry<?> entry = firstEntry; entry != null; entry = entry.next) {
      if (entry.list.hasListeners()) {
        return true;
      }
    }
    return hasListeners();
  }

  /** Fires the event, which takes the model out of each collection; or, unheard, just does so. */
  final void announceDestroyed() {
    if (isHeard()) {
      fireAndRelay(ModelEvents.DESTROY, this);
    }
    leaveCollections();
  }

  final void leaveCollections() {
    for (ListEntry<?> entry = firstEntry; entry != null; entry = entry.next) {
      entry.evict();
    }
  }

  private <T> void fireAndRelay(EventType<T> type, T payload) {
    Graph graph = Graph.begin();
    if (hasListeners()) {
      // As Graph.isolate does, without the closure that every set would then make twice.
      int depth = graph.depth();
      Observer outer = graph.pauseTracking();
      try {
        super.fire(type, payload);
      } catch (Throwable e) {
        graph.fail(e);
      }
      graph.unwindTo(depth);
      graph.resumeTracking(outer);
    }
    for (ListEntry<?> entry = firstEntry; entry != null; entry = entry.next) {
      entry.relay(type, payload);
    }
    graph.end();
  }

  final <A extends Attribute<?>> A declare(A attribute) {
    Attribute<?> declared = attribute;
    if (Development.enabled() && attributeNamed(declared.name) != null) {
      throw new IllegalArgumentException(
          "Attribute \""
              + declared.name
              + "\" is declared twice in one model, so both would be saved under the same key."
              + " Rename one, or reuse the field from the superclass.");
    }
    if (firstAttribute == null) {
      firstAttribute = declared;
    } else {
      Attribute<?> last = firstAttribute;
      while (last.next != null) {
        last = last.next;
      }
      last.precede(declared);
    }
    if (idAttribute == null && "id".equals(declared.name)) {
      idAttribute = declared;
    }
    return attribute;
  }

  final void identifyBy(Attribute<?> attribute) {
    idAttribute = attribute;
    followId(attribute);
  }

  /** Takes the id anew, if {@code changed} holds it. */
  final void followId(Attribute<?> changed) {
    if (changed == idAttribute) {
      id = changed.idText();
    }
  }

  /** Gives a model that a record would not fit that record's id, to find its member by. */
  final void standFor(String recordId) {
    id = recordId;
  }

  final void setStored(boolean stored) {
    unstored = !stored;
  }

  final void setOrigin(Origin source) {
    origin = source;
  }

  final void setUnknown(Json fields) {
    unknownFields = fields;
  }

  final void noteRule() {
    hasRules = true;
  }

  final Attribute<?> idAttribute() {
    return idAttribute != null ? idAttribute : attribute("id", Ids.CODEC);
  }

  final Attribute<?> attributeNamed(String name) {
    Attribute<?> each = firstAttribute;
    while (each != null && !each.name.equals(name)) {
      each = each.next;
    }
    return each;
  }

  /** A record of the unknown fields, and of what {@code valueOf} gives for each attribute. */
  final Json record(Function<Attribute<?>, Json> valueOf) {
    JsonBuilder record = Json.object();
    for (Attribute<?> each = firstAttribute; each != null; each = each.next) {
      if (!each.local) {
        record.put(each.name, valueOf.apply(each));
      }
    }
    return (unknownFields == null ? record : record.putAll(unknownFields)).build();
  }

  /** Adds {@code fields}, which may be null, to those that this model does not declare. */
  final void keepUnknown(JsonBuilder fields) {
    if (fields != null) {
      Json more = fields.build();
      unknownFields =
          unknownFields == null ? more : Json.object().putAll(unknownFields).putAll(more).build();
      notifyObservers();
    }
  }

  final AttributeRound round() {
    if (round == null) {
      round = new AttributeRound();
    }
    return round;
  }

  /** Does what an outermost set does that changes nothing. */
  final void endRound(Origin source) {
    if (round != null) {
      round.enter();
      round.leave();
    }
    origin = source;
  }

  /** Has each list that holds the model bring its indexes up to date. */
  final void reindex(AttributeChange change) {
    for (ListEntry<?> entry = firstEntry; entry != null; entry = entry.next) {
      entry.memberChanged(change);
    }
  }

  final void offerUnknownToRelations() {
    for (ListEntry<?> entry = firstEntry; entry != null; entry = entry.next) {
      entry.offerUnknownToRelations();
    }
  }

  final void joined(Collection<?> holder) {
    collection = collection == null ? holder : collection;
  }

  final void left(Collection<?> holder) {
    collection = collection == holder ? null : collection;
  }

  final void forEachError(String prefix, BiConsumer<String, String> action) {
    track();
    for (Attribute<?> each = firstAttribute; each != null; each = each.next) {
      each.forEachError(prefix, action);
    }
  }

  final String describe() {
    return typeName() != null ? typeName() : "Model {" + names(firstAttribute) + "}";
  }

  private static String names(Attribute<?> from) {
    return from == null ? "" : from.next == null ? from.name : from.name + ", " + names(from.next);
  }

  final Listener onChangeOf(Attribute<?> attribute, Consumer<Attribute<?>> listener) {
    return on(ModelEvents.ATTRIBUTE_CHANGE, changed -> changed == attribute, listener);
  }

  /** Follows any change to this model's values, errors or sync state. */
  final void track() {
    signal = Signal.tracked(signal);
  }

  final void notifyObservers() {
    Signal.changedIfTracked(signal);
  }

  final boolean hasPendingWrites() {
    return sync != null && !sync.writes.isEmpty();
  }

  /** As {@link SyncWrites#rekey}. */
  final boolean rekeyWrites(Attribute<?> key, Json former, Json now) {
    return sync != null && sync.writes.rekey(key, former, now);
  }

  final void endSubscriptions() {
    closeOwned();
  }

  final SyncModel sync() {
    if (sync == null) {
      sync = new SyncModel(this);
    }
    return sync;
  }
}
