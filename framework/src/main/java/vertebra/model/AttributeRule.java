package vertebra.model;

import java.util.List;
import java.util.function.Function;
import vertebra.state.internal.Graph;

/** One validation rule, in a model's list of them. */
final class AttributeRule {
  private final Attribute<?> blamed;
  private final Function<Candidate, String> error;
  private final AttributeRule older;

  private AttributeRule(
      Attribute<?> blamed, Function<Candidate, String> error, AttributeRule older) {
    this.blamed = blamed;
    this.error = error;
    this.older = older;
  }

  static void add(Attribute<?> blamed, Function<Candidate, String> error) {
    blamed.model.addRule(new AttributeRule(blamed, error, blamed.model.newestRule));
  }

  /** Updates every attribute's error, and fires {@code INVALID} if there is any. */
  static boolean validate(Model model, List<Assignment<?>> assignments) {
    if (assignments != null) {
      AttributeChange.requireOwn(model, assignments);
    }
    Candidate candidate = new Candidate(assignments, true);
    boolean valid = true;
    Graph graph = Graph.begin();
    try {
      for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
        String error = model.newestRule == null ? null : firstError(each, candidate);
        each.setError(error);
        if (error != null) {
          valid = false;
        }
      }
      if (!valid) {
        model.fire(ModelEvents.INVALID, model);
      }
    } finally {
      graph.end();
    }
    return valid;
  }

  /** The first error of any attribute, without showing it. {@code assignments} may be null. */
  static String firstError(Model model, List<Assignment<?>> assignments) {
    Candidate candidate = new Candidate(assignments, false);
    String first = null;
    for (Attribute<?> each = model.firstAttribute;
        each != null && first == null;
        each = each.next) {
      first = firstError(each, candidate);
    }
    return first;
  }

  static String firstError(Attribute<?> attribute, Candidate candidate) {
    return firstError(attribute.model.newestRule, attribute, candidate);
  }

  // Rules run in the order declared, and a later one may count on the earlier having passed.
  private static String firstError(
      AttributeRule rule, Attribute<?> attribute, Candidate candidate) {
    if (rule == null) {
      return null;
    }
    String earlier = firstError(rule.older, attribute, candidate);
    return earlier != null || rule.blamed != attribute ? earlier : rule.error.apply(candidate);
  }
}
