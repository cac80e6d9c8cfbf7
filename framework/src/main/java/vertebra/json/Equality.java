package vertebra.json;

/** Compares JSON by content, in the form that {@link Engine} describes. */
final class Equality {
  private Equality() {}

  static boolean same(Object a, Object b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    if (a instanceof Double && b instanceof Double) {
      return ((Double) a).doubleValue() == ((Double) b).doubleValue();
    }
    if (a instanceof String && b instanceof String) {
      return ((String) a).equals((String) b);
    }
    if (a instanceof Boolean && b instanceof Boolean) {
      return ((Boolean) a).booleanValue() == ((Boolean) b).booleanValue();
    }
    Engine engine = Engine.get();
    if (engine.isArray(a) && engine.isArray(b)) {
      boolean same = engine.length(a) == engine.length(b);
      for (int i = 0; same && i < engine.length(a); i++) {
        same = same(engine.element(a, i), engine.element(b, i));
      }
      return same;
    }
    if (engine.isObject(a) && engine.isObject(b)) {
      Object keys = engine.keys(a);
      boolean same = engine.length(keys) == engine.length(engine.keys(b));
      for (int i = 0; same && i < engine.length(keys); i++) {
        String key = (String) engine.element(keys, i);
        same = engine.has(b, key) && same(engine.member(a, key), engine.member(b, key));
      }
      return same;
    }
    // A long number is kept as text when parsed, and as a double when built: compare their digits.
    Json first = new Json(a);
    Json second = new Json(b);
    return first.isNumber() && second.isNumber() && first.toString().equals(second.toString());
  }
}
