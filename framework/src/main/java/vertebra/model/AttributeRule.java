package vertebra.model;

import java.util.List;
import java.util.function.Function;
import vertebra.state.internal.Graph;

/**
 * What an attribute must keep to. A rule knows no attribute, so that all instances of a model can
 * share it. Each kind is a subclass: in a browser a lambda would take three objects more.
 */
abstract class AttributeRule {
  private AttributeRule() {}

  /** Null if the rule is kept. */
  abstract String errorIn(Attribute<?> attribute, Candidate state);

  /** {@code message} may be null for the usual one. */
  static AttributeRule required(String message) {
    return new AttributeRule() {
      @Override
      String errorIn(Attribute<?> attribute, Candidate state) {
        Object value = state.get(attribute);
        if (!isBlank(value) && !(value instanceof List && ((List<?>) value).isEmpty())) {
          return null;
        }
        ValidationMessages texts = ValidationMessages.current();
        return message == null ? texts.required(attribute) : texts.custom(attribute, message);
      }
    };
  }

  static <T> AttributeRule keeping(Constraint<T> constraint) {
    return new AttributeRule() {
      @Override
      @SuppressWarnings("unchecked") // An attribute takes only constraints on its own type.
      String errorIn(Attribute<?> attribute, Candidate state) {
        T value = (T) state.get(attribute);
        return isBlank(value) ? null : constraint.errorFor(attribute, value);
      }
    };
  }

  static AttributeRule of(Function<Candidate, String> error) {
    return new AttributeRule() {
      @Override
      String errorIn(Attribute<?> attribute, Candidate state) {
        return error.apply(state);
      }
    };
  }

  /** Rules run in the order declared, and a later one may count on the earlier having passed. */
  static AttributeRule both(AttributeRule earlier, AttributeRule later) {
    return new AttributeRule() {
      @Override
      String errorIn(Attribute<?> attribute, Candidate state) {
        String error = earlier.errorIn(attribute, state);
        return error != null ? error : later.errorIn(attribute, state);
      }
    };
  }

  /** Updates every attribute's error, and fires {@code INVALID} if there is any. */
  static boolean validate(Model model, List<Assignment<?>> assignments) {
    // The second half lets an app with no rules ship nothing for an invalid model.
    return showErrors(model, assignments) || !model.hasRules;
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
        String error = firstError(each, candidate);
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
    return attribute.rule == null ? null : attribute.rule.errorIn(attribute, candidate);
  }

  private static boolean isBlank(Object value) {
    return value == null || (value instanceof String && ((String) value).trim().isEmpty());
  }
}
