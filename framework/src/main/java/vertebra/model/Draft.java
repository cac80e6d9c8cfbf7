package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import vertebra.event.Owner;
import vertebra.model.internal.Lists;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Value;

/**
 * Edits to a model that stay invisible until they are committed. A form binds to {@link #model}.
 *
 * <pre>{@code
 * Draft<Contact> draft = own(Draft.of(Contact::new, contact));
 * draft.model().name.set("Ada");
 * if (draft.commit()) {
 *   contact.save();
 * }
 * }</pre>
 *
 * <p>Until it is closed, a draft follows the original in each attribute that it has not edited. So
 * a commit never undoes what someone else changed meanwhile in another attribute. It also shows the
 * original's errors.
 *
 * @param <M> the type of the model
 */
public final class Draft<M extends Model> extends Owner {
  private final M original;

  /** Its saved state is the original's present state, so what it has unsaved is the edit. */
  private final M copy;

  /** Attributes whose error has moved here from the original, and must not be cleared with that. */
  private final List<Attribute<?>> blamed = new ArrayList<>();

  private Draft(M original, M copy) {
    this.original = original;
    this.copy = own(copy);
    AttributeStates.dropEdits(copy);
    own(original.on(ModelEvents.ATTRIBUTE_CHANGE, this::follow));
    for (Attribute<?> each : copy.attributes()) {
      Value<String> error = original.attributeNamed(each.name)::error;
      own(error.watch(message -> followError(each, message)));
    }
  }

  /** Starts a draft of {@code original}. {@code factory} must make the original's type. */
  public static <M extends Model> Draft<M> of(Supplier<M> factory, M original) {
    return new Draft<>(original, Model.copyOf(factory, original));
  }

  /** The copy to edit. Its {@link Model#unsaved} attributes are the edits. */
  public M model() {
    return copy;
  }

  /** Whether there are edits to commit. Observable. */
  public boolean isDirty() {
    return !copy.unsaved().isEmpty();
  }

  /**
   * Validates the copy and, if it passes, applies the edits to the original as one set. Says
   * whether it did. It does not save, and the draft stays open for more edits.
   */
  public boolean commit() {
    if (!copy.validate()) {
      return false;
    }
    apply(edits());
    return true;
  }

  /**
   * Commits, and saves the original. If the copy is invalid it does neither, and fails. Values that
   * the server refuses as invalid leave the original again, and stay in the draft with their
   * errors. Under an outbox that takes {@link ModelRequest#awaitingServer}.
   */
  public Async<Void> save() {
    return save(request -> request);
  }

  /**
   * Saves with options: {@code draft.save(ModelRequest::awaitingServer)}. With {@code waiting} the
   * original changes only on success. Whatever {@code rollingBack} undoes there stays in the draft.
   */
  public Async<Void> save(UnaryOperator<ModelRequest> options) {
    ModelRequest request = options.apply(original.request()).takingBack(this::takesBack);
    if (!request.skipsRules && !copy.validate()) {
      return Async.failed(new ValidationException(copy));
    }
    List<AttributeDraftEdit> edits = edits();
    if (!request.waits) {
      apply(edits);
      return settle(request.save(), edits);
    }
    edits.forEach(AttributeDraftEdit::keepStart);
    Async<Void> saving = request.save(assignments(edits).toArray(new Assignment<?>[0]));
    return settle(saving, edits)
        .onDone(
            () ->
                edits.forEach(
                    saving.failure() == null
                        ? AttributeDraftEdit::forgetIfUnchanged
                        : AttributeDraftEdit::dropStart));
  }

  /** Discards the edits and their errors. */
  public void revert() {
    List<Assignment<?>> values = new ArrayList<>();
    for (Attribute<?> each : copy.attributes()) {
      values.add(each.copyOf(original.attributeNamed(each.name)));
    }
    Batch.batch(
        () -> {
          copy.attributes().forEach(Attribute::clearErrors);
          AttributeChange changes = AttributeChange.begin(copy, values, Origin.LOCAL);
          forgetEdits();
          changes.finish();
        });
  }

  private List<AttributeDraftEdit> edits() {
    List<AttributeDraftEdit> edits = new ArrayList<>();
    for (Attribute<?> each : copy.attributes()) {
      if (each.local || each.differsFromSaved()) {
        edits.add(new AttributeDraftEdit(each, original.attributeNamed(each.name)));
      }
    }
    return edits;
  }

  private static List<Assignment<?>> assignments(List<AttributeDraftEdit> edits) {
    List<Assignment<?>> assignments = new ArrayList<>();
    edits.forEach(edit -> assignments.add(edit.forOriginal));
    return assignments;
  }

  private void apply(List<AttributeDraftEdit> edits) {
    Batch.batch(
        () -> {
          forgetEdits();
          AttributeChange changes =
              AttributeChange.begin(original, assignments(edits), Origin.LOCAL);
          edits.forEach(AttributeDraftEdit::keepStart);
          changes.finish();
        });
  }

  /** With the draft closed, the original is the only place left for the values. */
  private boolean takesBack(Throwable failure) {
    return failure instanceof Refusal && !isClosed();
  }

  private Async<Void> settle(Async<Void> saving, List<AttributeDraftEdit> edits) {
    return saving.onDone(
        () -> {
          if (saving.failure() != null && !isClosed()) {
            Batch.batch(() -> takeBack(edits, saving.failure()));
          }
        });
  }

  private void takeBack(List<AttributeDraftEdit> edits, Throwable failure) {
    // A later save carries the same values, and may yet succeed.
    boolean refused = takesBack(failure) && !original.hasPendingWrites();
    if (refused) {
      edits.forEach(AttributeDraftEdit::undoInOriginal);
      original.sync().writes.forgetFailureIfUndone();
    }
    edits.forEach(AttributeDraftEdit::redoInCopy);
    if (refused && isDirty()) {
      original.attributes().forEach(Attribute::clearErrors);
      ((Refusal) failure).showOn(copy);
      blamed.clear();
      blamed.addAll(Lists.select(copy.attributes(), each -> each.error != null));
    }
  }

  private void followError(Attribute<?> own, String message) {
    if (!blamed.remove(own) || message != null) {
      own.setError(message);
    }
  }

  private void forgetEdits() {
    AttributeStates.dropEdits(copy);
    copy.notifyObservers();
  }

  private void follow(Attribute<?> changed) {
    Attribute<?> own = copy.attributeNamed(changed.name);
    copy.setStored(!original.unstored);
    if (own.differsFromSaved()) {
      own.edit().overtaken(changed.toJson());
      if (original.origin() == Origin.LOCAL) {
        own.edit().beginFrom(changed.toJson());
      }
      copy.notifyObservers();
    } else {
      AttributeChange changes = AttributeChange.begin(own.copyOf(changed), original.origin());
      own.edit().drop();
      changes.finish();
    }
  }
}
