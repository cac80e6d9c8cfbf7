package io.vertebra.checks;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An API as lines of text, each a fact that users' code may rely on. A change is compatible if
 * every line survives it.
 */
final class Promises {
  private Promises() {}

  static boolean isApi(Class<?> type) {
    return isVisible(type.getModifiers())
        && !type.getName().contains(".internal.")
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  /** The facts about a type. Inherited members count as its own, so they are free to move up. */
  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> facts = new TreeSet<>();
    facts.add(kindOf(type) + parameters(type.getTypeParameters()));
    List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      methods.addAll(List.of(owner.getDeclaredMethods()));
      for (Field field : owner.getDeclaredFields()) {
        if (isPromised(field)) {
          facts.add(access(field) + name(field.getGenericType()) + " " + field.getName());
          if (!Modifier.isFinal(field.getModifiers())) {
            facts.add("assignable " + field.getName());
          }
        }
      }
    }
    addSupertypes(type, facts);
    boolean extensible = type.isInterface() && !type.isAnnotation();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        facts.add(
            access(constructor)
                + parameters(constructor.getTypeParameters())
                + signature(constructor));
        extensible |= !Modifier.isFinal(type.getModifiers());
        if (!Modifier.isAbstract(type.getModifiers())) {
          facts.add("instantiable");
        }
      }
    }
    addMethods(methods, extensible, facts);
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static void addMethods(List<Method> nearestFirst, boolean extensible, Set<String> facts) {
    Set<String> seen = new HashSet<>();
    Set<String> required = new TreeSet<>();
    for (Method method : nearestFirst) {
      if (method.isSynthetic()
          || !seen.add(method.getName() + List.of(method.getParameterTypes()))) {
        continue;
      }
      int modifiers = method.getModifiers();
      if (Modifier.isAbstract(modifiers)) {
        required.add(signature(method));
      }
      if (isPromised(method)) {
        String returned = name(method.getGenericReturnType());
        facts.add(
            access(method)
                + parameters(method.getTypeParameters())
                + returned
                + " "
                + signature(method));
        if (extensible && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers)) {
          facts.add("overridable " + signature(method));
        }
      }
    }
    if (extensible) {
      // One line for them all, since adding one breaks every implementation.
      facts.add("extensible by implementing " + required);
    }
  }

  private static void addSupertypes(Class<?> type, Set<String> facts) {
    List<Type> generic = new ArrayList<>(List.of(type.getGenericInterfaces()));
    List<Class<?>> raw = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
      generic.add(type.getGenericSuperclass());
      raw.add(type.getSuperclass());
    }
    for (int i = 0; i < raw.size(); i++) {
      if (isApi(raw.get(i))) {
        facts.add("is a " + name(generic.get(i)));
      }
      if (isOurs(raw.get(i))) {
        addSupertypes(raw.get(i), facts);
      }
    }
  }

  private static String kindOf(Class<?> type) {
    return type.isInterface() ? "interface " : type.isEnum() ? "enum " : "class ";
  }

  private static boolean isPromised(Member member) {
    return isVisible(member.getModifiers()) && isOurs(member.getDeclaringClass());
  }

  // The JDK's own members differ from one release to the next.
  private static boolean isOurs(Class<?> type) {
    return !type.getName().startsWith("java.");
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String access(Member member) {
    return Modifier.toString(
            member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
        + " ";
  }

  private static String signature(Executable executable) {
    String thrown = names(executable.getGenericExceptionTypes(), ", ");
    return (executable instanceof Method ? executable.getName() : "new")
        + "("
        + names(executable.getGenericParameterTypes(), ", ")
        + (executable.isVarArgs() ? "..." : "")
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String parameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(
                v ->
                    (v.getName() + " extends " + names(v.getBounds(), " & "))
                        .replaceFirst(" extends Object$", ""))
            .collect(Collectors.joining(", ", "<", "> "));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Promises::name).collect(Collectors.joining(separator));
  }

  private static String name(Type type) {
    return type.getTypeName().replace("java.lang.", "");
  }
}
