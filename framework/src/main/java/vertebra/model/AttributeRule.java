package vertebra.model;

import java.util.List;
import java.util.function.Function;
import vertebra.state.internal.Graph;

/**
 * One validation rule, in a model's list of them. Every instance of a model has its own, so each
 * kind is a subclass: in a browser a lambda would take three objects more.
 */
abstract class AttributeRule {
  private final Attribute<?> blamed;
  private final AttributeRule older;

  private AttributeRule(Attribute<?> blamed) {
    this.blamed = blamed;
    older = blamed.model.newestRule;
  }

  /** Null if the rule is kept. */
  abstract String errorIn(Candidate state);

  /** {@code message} may be null for the usual one. */
  static void addRequired(Attribute<?> attribute, String message) {
    attribute.model.addRule(
        new AttributeRule(attribute) {
          @Override
          String errorIn(Candidate state) {
            Object value = state.get(attribute);
            if (!isBlank(value) && !(value instanceof List && ((List<?>) value).isEmpty())) {
              return null;
            }
            ValidationMessages texts = ValidationMessages.current();
            return message == null ? texts.required(attribute) : texts.custom(attribute, message);
          }
        });
  }

  static <T> void addConstraint(Attribute<T> attribute, Constraint<? super T> constraint) {
    attribute.model.addRule(
        new AttributeRule(attribute) {
          @Override
          String errorIn(Candidate state) {
            T value = state.get(attribute);
            return isBlank(value) ? null : constraint.errorFor(attribute, value);
          }
        });
  }

  static void add(Attribute<?> blamed, Function<Candidate, String> error) {
    blamed.model.addRule(
        new AttributeRule(blamed) {
          @Override
          String errorIn(Candidate state) {
            return error.apply(state);
          }
        });
  }

  /** Updates every attribute's error, and fires {@code INVALID} if there is any. */
  static boolean validate(Model model, List<Assignment<?>> assignments) {
    // The second half lets an app with no rules ship nothing for an invalid model.
    return showErrors(model, assignments) || model.newestRule == null;
  }

  private static boolean showErrors(Model model, List<Assignment<?>> assignments) {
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
    return earlier != null || rule.blamed != attribute ? earlier : rule.errorIn(candidate);
  }

  private static boolean isBlank(Object value) {
    return value == null || (value instanceof String && ((String) value).trim().isEmpty());
  }
}
