package io.vertebra.maven.compile;

import static io.vertebra.maven.compile.AnnotatedSource.find;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.AbstractTypeDeclaration;
import org.eclipse.jdt.core.dom.Annotation;
import org.eclipse.jdt.core.dom.BodyDeclaration;
import org.eclipse.jdt.core.dom.EnumConstantDeclaration;
import org.eclipse.jdt.core.dom.FieldDeclaration;
import org.eclipse.jdt.core.dom.MethodDeclaration;
import org.eclipse.jdt.core.dom.Modifier;
import org.eclipse.jdt.core.dom.TypeDeclaration;
import org.eclipse.jdt.core.dom.VariableDeclarationFragment;

/**
 * Finds the names that a Java file's JsInterop annotations share with JavaScript. It reads the
 * source, because a library's class headers lack private members and anonymous classes.
 */
final class JsInteropDeclarations {
  private static final Pattern ACCESSOR = Pattern.compile("(?:get|set|is)(.)(.*)");

  private final AnnotatedSource source;
  private final List<JsName> names = new ArrayList<>();

  private JsInteropDeclarations(AnnotatedSource source) {
    this.source = source;
  }

  static boolean mayBeIn(String java) {
    return java.contains("jsinterop");
  }

  /** The names in one file of Java 11. Its annotations may use constants from the class path. */
  static List<JsName> in(String path, String java, List<Path> classPath) {
    if (!mayBeIn(java)) {
      return List.of();
    }
    JsInteropDeclarations file =
        new JsInteropDeclarations(new AnnotatedSource(path, java, classPath));
    file.source.forEachNode(file::read);
    return file.names;
  }

  private void read(ASTNode node) {
    if (node instanceof AbstractTypeDeclaration type && isNative(type)) {
      addPath(qualifiedName(type));
    } else if (node instanceof MethodDeclaration method && !method.isConstructor()) {
      String name = method.getName().getIdentifier();
      readMember(method, find(method, "JsProperty").isPresent() ? propertyOf(name) : name);
    } else if (node instanceof EnumConstantDeclaration constant) {
      readMember(constant, constant.getName().getIdentifier());
    } else if (node instanceof VariableDeclarationFragment variable
        && variable.getParent() instanceof FieldDeclaration field) {
      readMember(field, variable.getName().getIdentifier());
    }
  }

  private void readMember(BodyDeclaration member, String defaultName) {
    Optional<Annotation> own = find(member, "JsMethod", "JsProperty");
    AbstractTypeDeclaration parent =
        member.getParent() instanceof AbstractTypeDeclaration type ? type : null;
    boolean inNativeType = parent != null && isNative(parent);
    boolean inJsType = parent != null && find(parent, "JsType").isPresent() && isPublic(member);
    if (find(member, "JsOverlay", "JsIgnore").isPresent()
        || !(own.isPresent() || inNativeType || inJsType)) {
      return;
    }
    String name = text(own, "name").orElse(defaultName);
    Optional<String> namespace = text(own, "namespace");
    if (namespace.isPresent()) {
      addPath(qualify(namespace.get(), name));
    } else if (!inNativeType) {
      addPath("." + name);
    } else if (Modifier.isStatic(member.getModifiers())
        || member instanceof EnumConstantDeclaration) {
      addPath(qualifiedName(parent) + "." + name);
    } else {
      names.add(new JsName(qualifiedName(parent) + ".prototype", name, isInterface(parent)));
    }
  }

  /** Adds each step of {@code a.b.c} after the first, which is a variable. */
  private void addPath(String dotted) {
    String[] steps = dotted.split("\\.");
    String owner = steps[0];
    for (int i = 1; i < steps.length; i++) {
      names.add(new JsName(owner, steps[i], false));
      owner += "." + steps[i];
    }
  }

  private String qualifiedName(AbstractTypeDeclaration type) {
    Optional<Annotation> annotation = find(type, "JsType", "JsEnum");
    String namespace =
        text(annotation, "namespace")
            .orElseGet(
                () ->
                    type.getParent() instanceof AbstractTypeDeclaration outer
                        ? qualifiedName(outer)
                        : "package");
    return qualify(namespace, text(annotation, "name").orElse(type.getName().getIdentifier()));
  }

  private static String qualify(String namespace, String name) {
    return switch (namespace) {
      case "<global>" -> name;
      case "<window>" -> "window." + name;
      default -> namespace + "." + name;
    };
  }

  /** By the rule of JavaBeans: {@code getTitle} has {@code title}, and {@code getURL} has URL. */
  private static String propertyOf(String method) {
    Matcher parts = ACCESSOR.matcher(method);
    if (!parts.matches()) {
      return method;
    }
    String first = parts.group(1);
    String rest = parts.group(2);
    boolean acronym = !rest.isEmpty() && Character.isUpperCase(rest.charAt(0));
    return (acronym ? first.charAt(0) : Character.toLowerCase(first.charAt(0))) + rest;
  }

  private boolean isNative(BodyDeclaration type) {
    return source
        .value(find(type, "JsType", "JsEnum"), "isNative")
        .filter(Boolean.TRUE::equals)
        .isPresent();
  }

  private static boolean isPublic(BodyDeclaration member) {
    return Modifier.isPublic(member.getModifiers())
        || (isInterface(member.getParent()) && !Modifier.isPrivate(member.getModifiers()));
  }

  private static boolean isInterface(ASTNode node) {
    return node instanceof TypeDeclaration type && type.isInterface();
  }

  private Optional<String> text(Optional<Annotation> annotation, String element) {
    return source
        .value(annotation, element)
        .map(String::valueOf)
        .filter(text -> !text.equals("<auto>"));
  }
}
