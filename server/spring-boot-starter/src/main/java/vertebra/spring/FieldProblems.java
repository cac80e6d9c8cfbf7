package vertebra.spring;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindException;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;
import vertebra.server.Problem;

/** Turns a failed validation into a 422 whose errors are named as the JSON names its fields. */
record FieldProblems(Supplier<JsonMapper> mapper) {
  private static final boolean BEAN_VALIDATION =
      ClassUtils.isPresent("jakarta.validation.Validator", FieldProblems.class.getClassLoader());

  /** The problem that this exception stands for, or null. */
  Problem of(Throwable failure) {
    Map<String, String> errors = new LinkedHashMap<>();
    if (failure instanceof BindException binding) {
      add(binding.getBindingResult(), binding.getTarget(), errors);
    } else if (failure instanceof MethodValidationResult result && !result.isForReturnValue()) {
      result.getParameterValidationResults().forEach(parameter -> add(parameter, errors));
    } else if (failure instanceof MismatchedInputException wrong && !wrong.getPath().isEmpty()) {
      String name = wrong.getPath().get(0).getPropertyName();
      errors.put(Objects.requireNonNullElse(name, ""), "Has the wrong type.");
    } else if (BEAN_VALIDATION) {
      Violations.add(failure, this, errors);
    }
    return errors.isEmpty() ? null : Problem.invalid(errors);
  }

  private void add(ParameterValidationResult parameter, Map<String, String> errors) {
    if (parameter instanceof ParameterErrors nested) {
      add(nested, nested.getArgument(), errors);
    } else {
      errors.putIfAbsent(
          Objects.requireNonNullElse(parameter.getMethodParameter().getParameterName(), ""),
          parameter.getResolvableErrors().get(0).getDefaultMessage());
    }
  }

  private void add(Errors found, Object target, Map<String, String> errors) {
    for (ObjectError error : found.getAllErrors()) {
      errors.putIfAbsent(
          error instanceof FieldError field ? jsonName(target, field.getField()) : "",
          Objects.requireNonNullElse(error.getDefaultMessage(), "Is not valid."));
    }
  }

  /** Renames the first step of a path, which is the attribute that a form shows the error on. */
  private String jsonName(Object target, String path) {
    if (target == null) {
      return path;
    }
    String first = path.split("[.\\[]", 2)[0];
    DeserializationConfig config = mapper.get().deserializationConfig();
    ClassIntrospector classes = config.classIntrospectorInstance().forOperation(config);
    JavaType type = config.constructType(target.getClass());
    return classes
            .introspectForDeserialization(type, classes.introspectClassAnnotations(type))
            .findProperties()
            .stream()
            .filter(property -> first.equals(property.getInternalName()))
            .map(BeanPropertyDefinition::getName)
            .findFirst()
            .orElse(first)
        + path.substring(first.length());
  }

  /** What JPA and validated services throw. A class apart, since its types may be absent. */
  private static final class Violations {
    static void add(Throwable failure, FieldProblems names, Map<String, String> errors) {
      if (failure instanceof ConstraintViolationException broken
          && broken.getConstraintViolations() != null) {
        for (ConstraintViolation<?> violation : broken.getConstraintViolations()) {
          List<String> steps = new ArrayList<>();
          for (Path.Node node : violation.getPropertyPath()) {
            if (node.getKind() == ElementKind.PROPERTY) {
              steps.add(node.getName());
            }
          }
          Object owner = steps.size() == 1 ? violation.getLeafBean() : violation.getRootBean();
          String path = String.join(".", steps);
          errors.putIfAbsent(
              steps.isEmpty() ? "" : names.jsonName(owner, path), violation.getMessage());
        }
      }
    }
  }
}
