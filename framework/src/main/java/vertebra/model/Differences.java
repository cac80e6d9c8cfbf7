package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.state.Batch;

/** Compares a model with another state of it, or takes it there. */
final class Differences {
  private Differences() {}

  static List<Assignment<?>> among(Model model, List<Assignment<?>> candidates) {
    Changes.requireOwn(model, candidates);
    return Members.select(
        candidates,
        candidate -> {
          Attribute<?> attribute = candidate.attribute;
          return !attribute.areEqual(
              candidate.toJson(), model.changing ? attribute.previousJson() : attribute.toJson());
        });
  }

  static void clear(Model model) {
    List<Assignment<?>> absences = new ArrayList<>();
    for (Attribute<?> each : model.attributes()) {
      absences.add(each.toAbsent());
    }
    Batch.batch(
        () -> {
          model.unknownFields = null;
          model.notifyObservers();
          Changes.apply(model, absences, Origin.LOCAL);
        });
  }

  static void revert(Model model) {
    List<Assignment<?>> saved = new ArrayList<>();
    for (Attribute<?> each : model.attributes()) {
      if (each.differsFromSaved()) {
        saved.add(each.restore(each.saved));
      }
    }
    Batch.batch(
        () -> {
          model.attributes().forEach(Attribute::clearErrors);
          Changes.apply(model, saved, Origin.LOCAL);
        });
  }
}
