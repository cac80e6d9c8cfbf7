package vertebra.model;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import vertebra.event.Owner;
import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.internal.Lists;

/**
 * An attribute whose value holds models, its parts. Unlike other values they change in place, so it
 * keeps their JSON as last seen, from which it can tell a change and rebuild the previous value.
 */
abstract class AttributeNesting<T, M extends Model> extends Attribute<T> {
  final Supplier<M> factory;
  private final Owner listeners = new Owner();
  private Json lastSeen;

  AttributeNesting(Model model, String name, Codec<T> codec, Supplier<M> factory) {
    super(model, name, codec);
    this.factory = factory;
    addRule(AttributeRule.of(this::validateParts));
  }

  static <M extends Model> Codec<M> codecOf(Supplier<M> factory) {
    return Codec.of(json -> Model.fromJson(factory, json), Model::toJson);
  }

  /** The models in {@code holder}, which is not null. Some may be null. */
  abstract List<M> partsOf(T holder);

  /** What stands between this attribute's name and those of the part at {@code index}. */
  abstract String stepTo(int index);

  /** The value whose JSON is exactly {@code json}, which is not null. */
  abstract T rebuild(Json json);

  /** Makes the present parts equal those of {@code wanted}, if it can, and says whether it did. */
  abstract boolean updateInPlace(T wanted, AttributeChange changes);

  @Override
  final void fill(T initial, boolean isPresent) {
    super.fill(initial, isPresent);
    watchParts();
  }

  @Override
  final boolean store(Assignment<T> assignment, AttributeChange changes) {
    T former = value;
    boolean differs = !same(lastSeen, assignment.toJson());
    if (differs) {
      value = restore(lastSeen).value;
      remember(changes.origin);
      value = former;
    }
    // Views are bound to the parts, so a reply or a commit keeps them where it can.
    boolean keeps =
        assignment.copied
            && former != null
            && assignment.value != null
            && (!differs || updateInPlace(assignment.value, changes));
    value = keeps ? former : assignment.value;
    present = assignment.present;
    if (differs || value != former) {
      watchParts();
      notifyObservers();
    }
    return differs;
  }

  @Override
  final Assignment<T> restore(Json json) {
    T rebuilt = json == null || json.isNull() ? null : rebuild(json);
    return new Assignment<>(this, rebuilt, json != null, true);
  }

  @Override
  final void forEachError(String prefix, BiConsumer<String, String> action) {
    boolean[] found = {false};
    List<M> parts = parts(value);
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) != null) {
        parts
            .get(i)
            .forEachError(
                prefix + name + stepTo(i),
                (path, message) -> {
                  found[0] = true;
                  action.accept(path, message);
                });
      }
    }
    if (!found[0]) {
      super.forEachError(prefix, action);
    }
  }

  @Override
  final void clearErrors() {
    super.clearErrors();
    presentParts(value).forEach(part -> part.attributes().forEach(Attribute::clearErrors));
  }

  /** A part with exactly the state in {@code json}: no default, and no parse hook. */
  final M rebuildPart(Json json) {
    if (json.isNull()) {
      return null;
    }
    M part = factory.get();
    for (Attribute<?> each : part.attributes()) {
      if (!each.local) {
        each.toAbsent().fill();
      }
    }
    AttributeRecord.fill(part, json, Origin.LOCAL);
    return part;
  }

  final M copyPart(M part) {
    return part == null ? null : Model.copyOf(factory, part);
  }

  /** {@code json}, which is that of a part, without its read-only attributes. */
  final Json partForSending(Json json) {
    if (json.isNull()) {
      return json;
    }
    M part = factory.get();
    JsonBuilder sent = Json.object();
    json.forEach(
        (key, field) -> {
          Attribute<?> attribute = part.attributeNamed(key);
          sent.put(key, attribute == null ? field : attribute.forSending(field));
        });
    return sent.build();
  }

  private void watchParts() {
    lastSeen = toJson();
    listeners.stopListening();
    for (M part : presentParts(value)) {
      listeners.own(part.on(ModelEvents.CHANGE, this::partChanged));
    }
  }

  private void partChanged(Model part) {
    // A part is saved with its holder, so what is unsaved is this attribute as a whole.
    AttributeStates.dropEdits(part);
    Assignment<T> now = to(value);
    if (!same(lastSeen, now.toJson())) {
      AttributeChange.begin(now, part.origin()).finish();
    }
  }

  private String validateParts(Candidate state) {
    String first = null;
    for (M part : presentParts(state.get(this))) {
      if (state.showsErrors) {
        part.validate();
      }
      first = first != null ? first : AttributeRule.firstError(part, null);
    }
    return first;
  }

  private List<M> parts(T holder) {
    return holder == null ? List.of() : partsOf(holder);
  }

  private List<M> presentParts(T holder) {
    return Lists.select(parts(holder), part -> part != null);
  }
}
