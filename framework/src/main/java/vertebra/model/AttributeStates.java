package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.model.internal.Lists;
import vertebra.state.Batch;

/** Works on all of a model's attributes: compares, clears, reverts and copies them. */
final class AttributeStates {
  private AttributeStates() {}

  static List<Assignment<?>> among(Model model, List<Assignment<?>> candidates) {
    AttributeChange.requireOwn(model, candidates);
    return Lists.select(
        candidates,
        candidate -> {
          Attribute<?> attribute = candidate.attribute;
          return !attribute.areEqual(
              candidate.toJson(),
              model.round().isOpen() ? attribute.previousJson() : attribute.toJson());
        });
  }

  static void clear(Model model) {
    List<Assignment<?>> absences = new ArrayList<>();
    for (Attribute<?> each : model.attributes()) {
      absences.add(each.toAbsent());
    }
    Batch.batch(
        () -> {
          model.setUnknown(null);
          model.notifyObservers();
          AttributeChange.apply(model, absences, Origin.LOCAL);
        });
  }

  static void revert(Model model) {
    List<Assignment<?>> saved = new ArrayList<>();
    for (Attribute<?> each : model.attributes()) {
      if (each.differsFromSaved()) {
        saved.add(each.restore(each.savedJson()));
      }
    }
    Batch.batch(
        () -> {
          model.attributes().forEach(Attribute::clearErrors);
          AttributeChange.apply(model, saved, Origin.LOCAL);
        });
  }

  /** Ends every edit, without a change to any value. */
  static void dropEdits(Model model) {
    model.attributes().forEach(each -> each.edit().drop());
  }

  /** Makes {@code blank} the same record, with the same edits unsaved. */
  static <M extends Model> M copy(M blank, M original) {
    fill(blank, original, null);
    blank.setStored(!original.unstored);
    dropEdits(blank);
    for (Attribute<?> each : Lists.select(original.attributes(), Attribute::isEdited)) {
      AttributeEdit edit = blank.attributeNamed(each.name).edit();
      edit.beginFrom(each.edit().base());
      edit.overtaken(each.savedJson());
    }
    return blank;
  }

  /** Gives {@code blank} the values of {@code original} but for {@code skipped}, firing nothing. */
  static <M extends Model> M fill(M blank, M original, Attribute<?> skipped) {
    if (blank.getClass() != original.getClass()) {
      throw new IllegalArgumentException(
          "Cannot copy "
              + original.describe()
              + " into "
              + blank.describe()
              + ". Pass the factory of the original's own class.");
    }
    original.idAttribute();
    for (Attribute<?> each : blank.attributes()) {
      if (each != skipped) {
        each.copyOf(original.attributeNamed(each.name)).fill();
      }
    }
    blank.setUnknown(original.unknownFields);
    return blank;
  }
}
