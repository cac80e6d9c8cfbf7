package io.vertebra.maven.compile;

/** Mends the emulated JRE where code that compiles would fail when it runs. */
final class JreRepairs {
  private static final String CHARS = "m_chars__java_lang_CharSequence__java_util_stream_IntStream";
  private static final String DISPATCHER = "class $CharSequences extends j_l_Object {";

  private JreRepairs() {}

  /** J2CL sends {@code text.chars()} to a method that its runtime lacks. Lines keep their place. */
  static String apply(String path, String code) {
    if (!path.endsWith("/CharSequences.impl.java.js") || code.contains(CHARS)) {
      return code;
    }
    return code.replace(
        DISPATCHER,
        DISPATCHER
            + (" static " + CHARS + "(/** (CharSequence|string) */ text) {")
            + " return typeof text === 'string' ? goog.module.get('java.lang.CharSequence$impl')"
            + ".m_chars__$default__java_lang_CharSequence__java_util_stream_IntStream(text)"
            + " : text.m_chars__java_util_stream_IntStream(); }");
  }
}
