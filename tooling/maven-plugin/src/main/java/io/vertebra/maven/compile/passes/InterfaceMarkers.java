package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.colors.StandardColors;

/**
 * Keeps the properties that J2CL tests for {@code instanceof} an interface from sharing a name.
 *
 * <p>Closure gives one short name to properties whose types are unrelated. Once the test is
 * inlined, a marker's uses have types that leave out the classes it is set on, so it could replace
 * one of their methods.
 *
 * <p>This is sound for anyone's code because it rewrites none: it only withholds an optimisation.
 */
final class InterfaceMarkers {
  private InterfaceMarkers() {}

  /** Makes the type of each marker's owner unknown, which exempts the marker. */
  static void hideTypes(Ast ast) {
    ast.properties.forEach(
        (name, uses) -> {
          if (name.contains("$implements__")) {
            uses.forEach(use -> use.getFirstChild().setColor(StandardColors.UNKNOWN));
          }
        });
  }
}
