package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.colors.Color;
import com.google.javascript.jscomp.colors.ColorId;
import com.google.javascript.rhino.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The types whose instances need a class although it has no methods: those that call a method of
 * {@code Object} on themselves, and those whose class is asked for. J2CL sends every other call of
 * such a method through a function that takes any JavaScript value.
 */
final class PrototypeUsers {
  private static final List<String> METHODS =
      List.of("equals", "hashCode", "m_getClass__java_lang_Class");
  private static final String CLASS_OF = "m_getClass__java_lang_Object__java_lang_Class";

  private final Set<ColorId> types = new HashSet<>();

  /** Reads the program before it is optimised, which loses types. */
  void scan(Ast ast) {
    for (String method : METHODS) {
      ast.properties.getOrDefault(method, List.of()).forEach(use -> note(use.getFirstChild()));
    }
    for (Node use : ast.properties.getOrDefault(CLASS_OF, List.of())) {
      if (use.getParent().isCall() && Ast.isFirst(use)) {
        note(use.getNext());
      }
    }
  }

  boolean includes(Node type) {
    Color constructor = type.getColor();
    return constructor == null
        || constructor.getInstanceColors().isEmpty()
        || constructor.getInstanceColors().stream().map(Color::getId).anyMatch(types::contains);
  }

  private void note(Node value) {
    Ast.typesOf(value).forEach(type -> types.add(type.getId()));
  }
}
