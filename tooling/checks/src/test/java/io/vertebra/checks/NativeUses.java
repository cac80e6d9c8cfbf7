package io.vertebra.checks;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsOverlay;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsProperty;
import jsinterop.annotations.JsType;

/** The JavaScript names that a package's classes use through JsInterop, or elemental2 for them. */
final class NativeUses {
  final Set<String> properties = new TreeSet<>();
  final Set<String> globals = new TreeSet<>();

  private final Set<JavaCodeUnit> visited = new HashSet<>();

  NativeUses(String root) {
    new ClassFileImporter()
        .importPackages(root, "elemental2").stream()
            .filter(type -> type.getName().startsWith(root + "."))
            .flatMap(type -> type.getCodeUnits().stream())
            .forEach(this::visit);
  }

  private void visit(JavaCodeUnit code) {
    // A native type's constructor has a body for javac alone.
    if (visited.add(code) && !(code instanceof JavaConstructor && isNative(code.getOwner()))) {
      code.getAccessesFromSelf()
          .forEach(access -> access.getTarget().resolveMember().ifPresent(this::use));
      code.getInstanceofChecks().stream()
          .map(check -> check.getRawType())
          .filter(NativeUses::isNative)
          .forEach(type -> useGlobal(pathOf(type)));
    }
  }

  private void use(JavaMember member) {
    JavaClass owner = member.getOwner();
    if (member.isAnnotatedWith(JsOverlay.class)) {
      if (member instanceof JavaCodeUnit overlay) {
        visit(overlay);
      }
    } else if (member instanceof JavaConstructor) {
      if (isNative(owner)) {
        useGlobal(pathOf(owner));
      }
    } else if (isNative(owner) || isBound(member)) {
      if (!member.getModifiers().contains(JavaModifier.STATIC)) {
        properties.add(nameOf(member));
      } else {
        useGlobal(join(namespaceOf(member).orElseGet(() -> pathOf(owner)), nameOf(member)));
      }
    }
  }

  private void useGlobal(String path) {
    List<String> parts = List.of(path.replaceFirst("^goog\\.global\\b", "window").split("\\."));
    globals.add(parts.get(0));
    properties.addAll(parts.subList(1, parts.size()));
  }

  private static boolean isNative(JavaClass type) {
    return type.tryGetAnnotationOfType(JsType.class).map(JsType::isNative).orElse(false);
  }

  /** A native method of an ordinary class. Each build tool brings its own jsinterop.base. */
  private static boolean isBound(JavaMember member) {
    return !member.getFullName().startsWith("jsinterop.base.")
        && member.getModifiers().contains(JavaModifier.NATIVE)
        && namespaceOf(member).isPresent();
  }

  private static String pathOf(JavaClass type) {
    JsType declared = type.getAnnotationOfType(JsType.class);
    return join(declared.namespace(), given(declared.name()).orElse(type.getSimpleName()));
  }

  private static String join(String namespace, String name) {
    return namespace.equals(JsPackage.GLOBAL) ? name : namespace + "." + name;
  }

  private static Optional<String> namespaceOf(JavaMember member) {
    return member
        .tryGetAnnotationOfType(JsMethod.class)
        .map(JsMethod::namespace)
        .or(() -> member.tryGetAnnotationOfType(JsProperty.class).map(JsProperty::namespace))
        .flatMap(NativeUses::given);
  }

  private static String nameOf(JavaMember member) {
    Optional<JsProperty> property = member.tryGetAnnotationOfType(JsProperty.class);
    String name = member.getName();
    if (property.isPresent() && member instanceof JavaMethod) {
      name = name.replaceFirst("^(get|set|is)", "");
      name = name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    }
    return property
        .map(JsProperty::name)
        .or(() -> member.tryGetAnnotationOfType(JsMethod.class).map(JsMethod::name))
        .flatMap(NativeUses::given)
        .orElse(name);
  }

  private static Optional<String> given(String value) {
    return Optional.of(value).filter(text -> !text.equals("<auto>"));
  }
}
