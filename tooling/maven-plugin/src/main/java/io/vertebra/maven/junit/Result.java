package io.vertebra.maven.junit;

/**
 * What became of one test, as the harness posts it.
 *
 * @param status passed, skipped, failure (an assertion) or error (anything else)
 * @param trace the browser's own stack trace, for a failure or an error
 */
record Result(String suite, String name, String status, double seconds, String trace) {
  boolean isBad() {
    return status.equals("failure") || status.equals("error");
  }
}
