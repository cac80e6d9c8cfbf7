package io.vertebra.maven.compile.passes;

import java.util.List;

/**
 * Gives a few methods of the emulated JRE shorter bodies. Closure keeps every {@code toString}, so
 * what those methods use is in every bundle.
 */
public final class JreShortcuts {
  private record Shortcut(String script, String signature, boolean dropsClassName, String body) {}

  private static final String SORT = "m_sort__arrayOf_java_lang_Object__int__int__";
  private static final String BY_COMP =
      ".sort((a, b) => comp.m_compare__java_lang_Object__java_lang_Object__int(a, b))";
  private static final String TEXT_OF = "j_l_String.m_valueOf__java_lang_Object__java_lang_String";

  // The browser's sort is stable too. It would move undefined, which is also Java's null, to the
  // end without asking the comparator.
  private static final List<Shortcut> SHORTCUTS =
      List.of(
          new Shortcut(
              "javaemul/internal/MergeSorter",
              "static " + SORT,
              false,
              "Array.from(x.slice(fromIndex, toIndex), each => each ?? null)"
                  + BY_COMP
                  + ".forEach((each, i) => { x[fromIndex + i] = each; });"),
          new Shortcut(
              "java/util/AbstractCollection",
              "toString()",
              false,
              "const parts = [];"
                  + "for (const i = this.m_iterator__java_util_Iterator(); i.m_hasNext__boolean();) {"
                  + "const e = i.m_next__java_lang_Object();"
                  + ("parts.push(e === this ? '(this Collection)' : " + TEXT_OF + "(e)); }")
                  + "return '[' + parts.join(', ') + ']';"),
          new Shortcut(
              "java/util/ArrayListBase",
              "m_sort__java_util_Comparator__void",
              false,
              "const x = this.f_array__java_util_ArrayListBase;"
                  + "if (x.length < 2) return;"
                  + "for (let i = 0; i < x.length; i++) x[i] ??= null;"
                  + "const comp = goog.module.get('java.util.Comparators$impl')"
                  + ".m_nullToNaturalOrder__java_util_Comparator__java_util_Comparator(c);"
                  + ("x" + BY_COMP + ";")),
          new Shortcut("java/lang/Object", "toString()", true, "return 'Object';"),
          new Shortcut(
              "java/lang/Throwable",
              "toString()",
              true,
              "return this.m_getLocalizedMessage__java_lang_String() ?? 'Throwable';"));

  private JreShortcuts() {}

  /**
   * Returns a script's code, changed if it has a shortcut, on the same lines as before.
   *
   * @param classNames false if the bundle has made-up class names, which are not worth printing
   */
  public static String apply(String path, String code, boolean classNames) {
    for (Shortcut shortcut : SHORTCUTS) {
      if (path.endsWith(shortcut.script + ".impl.java.js")
          && !(classNames && shortcut.dropsClassName)) {
        int signature = code.indexOf("\n " + shortcut.signature);
        if (signature < 0) {
          throw new IllegalStateException(path + " no longer has " + shortcut.signature);
        }
        int start = code.indexOf('\n', signature + 1);
        int end = code.indexOf("\n }", start);
        String lineEnds = code.substring(start, end).replaceAll("[^\n]", "");
        return code.substring(0, start) + shortcut.body + lineEnds + code.substring(end);
      }
    }
    return code;
  }
}
