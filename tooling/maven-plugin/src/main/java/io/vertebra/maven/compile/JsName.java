package io.vertebra.maven.compile;

/**
 * A property whose name Java shares with JavaScript.
 *
 * @param owner what has it, as externs would write that: {@code Element.prototype} or {@code JSON}.
 *     It is empty if any object may.
 * @param implementable whether Java takes the owner for an interface, which its own classes can
 *     have
 */
record JsName(String owner, String property, boolean implementable) {
  static JsName ofAnyObject(String property) {
    return new JsName("", property, false);
  }
}
