package vertebra.model;

import java.util.List;
import java.util.function.Function;
import vertebra.state.internal.Graph;

/** One validation rule, in a model's list of them. */
final class Rule {
  private final Attribute<?> blamed;
  private final Function<Candidate, String> error;
  private final Rule older;

  private Rule(Attribute<?> blamed, Function<Candidate, String> error, Rule older) {
    this.blamed = blamed;
    this.error = error;
    this.older = older;
  }

  static void add(Attribute<?> blamed, Function<Candidate, String> error) {
    blamed.model.newestRule = new Rule(blamed, error, blamed.model.newestRule);
  }

  /** Updates every attribute's error, and fires {@code INVALID} if there is any. */
  static boolean validate(Model model, List<Assignment<?>> assignments) {
    if (assignments != null) {
      Changes.requireOwn(model, assignments);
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

  static String firstError(Attribute<?> attribute, Candidate candidate) {
    return firstError(attribute.model.newestRule, attribute, candidate);
  }

  // Rules run in the order declared, and a later one may count on the earlier having passed.
  private static String firstError(Rule rule, Attribute<?> attribute, Candidate candidate) {
    if (rule == null) {
      return null;
    }
    String earlier = firstError(rule.older, attribute, candidate);
    return earlier != null || rule.blamed != attribute ? earlier : rule.error.apply(candidate);
  }
}
