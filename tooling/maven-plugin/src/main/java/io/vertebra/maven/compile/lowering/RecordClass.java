package io.vertebra.maven.compile.lowering;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Turns one record into a class, with the members that Java would give it. */
final class RecordClass {
  private static final String PARENTHESES = "\\((?:[^()]++|\\([^()]*\\))*+\\)";
  private static final String COMPONENTS = "javaemul.internal.Components.";

  private final Draft draft;
  private final Semantics semantics;
  private final TypeNames typeNames;
  private final ClassTree tree;
  private final TypeElement type;
  private final List<? extends RecordComponentElement> components;

  /** The methods and constructors in the source, by {@link #signature}. */
  private final Map<String, MethodTree> written = new HashMap<>();

  RecordClass(Draft draft, Semantics semantics, TypeNames typeNames, TreePath path) {
    this.draft = draft;
    this.semantics = semantics;
    this.typeNames = typeNames;
    tree = (ClassTree) path.getLeaf();
    type = (TypeElement) semantics.elementOf(path);
    components = type.getRecordComponents();
    for (Tree member : tree.getMembers()) {
      if (member instanceof MethodTree method && draft.isWritten(method)) {
        written.put(signature((ExecutableElement) semantics.elementOf(path, method)), method);
      }
    }
  }

  private String signature(ExecutableElement method) {
    return method.getParameters().stream()
        .map(parameter -> typeNames.erased(parameter.asType()))
        .collect(joining(",", method.getSimpleName() + "(", ")"));
  }

  void lower() {
    int end = draft.end(tree);
    int afterModifiers = Math.max(draft.start(tree), draft.end(tree.getModifiers()));
    MatchResult keyword = draft.find("\\brecord\\b", afterModifiers, end).orElseThrow();
    MatchResult header = draft.find(PARENTHESES, keyword.end(), end).orElseThrow();
    refuseInteropIn(header);
    Code members = new Code().write(keyword.start(), "\n%s }", members());
    draft.replace(end - 1, end, members);
    draft.replace(header, " extends javaemul.internal.LoweredRecord ");
    draft.replace(keyword, draft.findModifier("final", tree).isPresent() ? "class" : "final class");
    components.forEach(this::dropOverrideFromAccessor);
  }

  /**
   * Java would put one on the field, the accessor and the parameter at once, which J2CL refuses.
   */
  private void refuseInteropIn(MatchResult header) {
    draft
        .find(
            "@\\s*(?:jsinterop\\.annotations\\.)?(Js(Property|Method|Ignore|Overlay|Optional))\\b",
            header.start(),
            header.end())
        .ifPresent(
            found -> {
              throw new Refusal(
                  found.start(),
                  "A record's component cannot have @%s. Write out its accessor, and annotate that."
                      .formatted(found.group(1)));
            });
  }

  private void dropOverrideFromAccessor(RecordComponentElement component) {
    MethodTree accessor = written.get(component.getSimpleName() + "()");
    if (accessor != null) {
      accessor.getModifiers().getAnnotations().stream()
          .filter(mark -> mark.getAnnotationType().toString().endsWith("Override"))
          .forEach(mark -> draft.replace(mark, new Code()));
    }
  }

  private String members() {
    StringBuilder members = new StringBuilder(constructor());
    for (RecordComponentElement component : components) {
      String declared = typeNames.of(component.asType()) + " " + component.getSimpleName();
      members.append("private final " + declared + "; ");
      members.append(
          unlessWritten(component.getSimpleName() + "()", declared + "()", field(component)));
    }
    String self = typeNames.erased(type.asType());
    String sameParts = each(part -> " && " + equality(part, "((" + self + ") other)"), "");
    String hash = "0";
    for (RecordComponentElement component : components) {
      hash = "31 * (" + hash + ") + " + call(canBeReal(component) ? "realHash" : "hash", component);
    }
    String text = each(part -> part.getSimpleName() + "=\" + " + text(part) + " + \"", ", ");
    return members
        + unlessWritten(
            "equals(java.lang.Object)",
            "boolean equals(java.lang.Object other)",
            "this == other || other instanceof " + self + sameParts)
        + unlessWritten("hashCode()", "int hashCode()", hash)
        + unlessWritten(
            "toString()",
            "java.lang.String toString()",
            "\"" + type.getSimpleName() + "[" + text + "]\"");
  }

  private String unlessWritten(String signature, String declaration, String result) {
    return written.containsKey(signature)
        ? ""
        : "public %s { return %s; } ".formatted(declaration, result);
  }

  /** The canonical constructor, if none is written. A compact one is completed where it stands. */
  private String constructor() {
    String signature = "<init>(" + each(part -> typeNames.erased(part.asType()), ",") + ")";
    ExecutableElement canonical =
        ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .filter(constructor -> signature(constructor).equals(signature))
            .findFirst()
            .orElseThrow();
    String parameters =
        each(part -> typeNames.of(part.asType()) + " " + part.getSimpleName(), ", ");
    if (canonical.isVarArgs()) {
      parameters = parameters.replaceFirst("\\[]( [^ ]+)$", "...$1");
    }
    String assignments = each(part -> field(part) + " = " + part.getSimpleName() + "; ", "");
    MethodTree own = written.get(signature);
    if (own == null) {
      String access = canonical.getModifiers().stream().map(m -> m + " ").collect(joining());
      return "%s%s(%s) { %s} ".formatted(access, type.getSimpleName(), parameters, assignments);
    }
    int start = draft.start(own.getBody());
    int end = draft.end(own.getBody());
    if (draft.find("\\)\\s*$", draft.start(own), start).isEmpty()) {
      Code statements = draft.read(start + 1, end - 1);
      draft.replace(
          start, end, draft.write(own, "(%s) {%s %s}", parameters, statements, assignments));
    }
    return "";
  }

  private String equality(RecordComponentElement component, String other) {
    String theirs = other + "." + component.getSimpleName();
    if (component.asType().getKind().isPrimitive() && !canBeReal(component)) {
      return field(component) + " == " + theirs;
    }
    String method = canBeReal(component) ? "realEqual" : "equal";
    return "%s%s(%s, %s)".formatted(COMPONENTS, method, field(component), theirs);
  }

  private String text(RecordComponentElement component) {
    return canBeReal(component) ? call("realText", component) : field(component);
  }

  private static String call(String method, RecordComponentElement component) {
    return COMPONENTS + method + "(" + field(component) + ")";
  }

  /** Whether a component can hold a double or a float. */
  private boolean canBeReal(RecordComponentElement component) {
    TypeMirror held = component.asType();
    return held.getKind() == TypeKind.DOUBLE
        || held.getKind() == TypeKind.FLOAT
        || semantics.isAlways(semantics.typeNamed("java.lang.Double"), held)
        || semantics.isAlways(semantics.typeNamed("java.lang.Float"), held);
  }

  private static String field(RecordComponentElement component) {
    return "this." + component.getSimpleName();
  }

  private String each(Function<RecordComponentElement, String> text, String separator) {
    return components.stream().map(text).collect(joining(separator));
  }
}
