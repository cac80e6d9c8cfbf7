package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import vertebra.event.Owner;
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
 * original's errors, such as those from a server that refused the save.
 *
 * @param <M> the type of the model
 */
public final class Draft<M extends Model> extends Owner {
  private final M original;

  /** Its saved state is the original's present state, so what it has unsaved is the edit. */
  private final M copy;

  private Draft(M original, M copy) {
    this.original = original;
    this.copy = own(copy);
    copy.attributes().forEach(each -> each.edited = false);
    own(original.on(ModelEvents.ATTRIBUTE_CHANGE, this::follow));
    for (Attribute<?> each : copy.attributes()) {
      Value<String> error = original.attributeNamed(each.name)::error;
      own(error.watch(each::setError));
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
    List<Assignment<?>> edits = new ArrayList<>();
    List<Attribute<?>> overtaken = new ArrayList<>();
    for (Attribute<?> each : copy.attributes()) {
      if (each.local || each.differsFromSaved()) {
        edits.add(original.attributeNamed(each.name).copyOf(each));
        if (!each.local && !Attribute.same(each.began, each.saved)) {
          overtaken.add(each);
        }
      }
    }
    Batch.batch(
        () -> {
          forgetEdits();
          Changes changes = Changes.begin(original, edits, Origin.LOCAL);
          // The user has not seen the value that came meanwhile, and an outbox must find the clash.
          overtaken.forEach(each -> original.attributeNamed(each.name).began = each.began);
          changes.finish();
        });
    return true;
  }

  /** Commits, and saves the original. If the copy is invalid it does neither, and fails. */
  public Async<Void> save() {
    return commit() ? original.save() : Async.failed(new ValidationException(copy));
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
          Changes changes = Changes.begin(copy, values, Origin.LOCAL);
          forgetEdits();
          changes.finish();
        });
  }

  private void forgetEdits() {
    copy.attributes().forEach(each -> each.edited = false);
    copy.notifyObservers();
  }

  private void follow(Attribute<?> changed) {
    Attribute<?> own = copy.attributeNamed(changed.name);
    copy.unstored = original.unstored;
    if (own.differsFromSaved()) {
      own.saved = changed.toJson();
      if (original.origin() == Origin.LOCAL) {
        own.began = own.saved;
      }
      copy.notifyObservers();
    } else {
      Changes changes = Changes.begin(own.copyOf(changed), original.origin());
      own.edited = false;
      changes.finish();
    }
  }
}
