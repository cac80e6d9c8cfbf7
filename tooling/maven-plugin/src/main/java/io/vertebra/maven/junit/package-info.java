/**
 * Runs JUnit 4 and 5 tests in Chromium, all of a module's in one bundle.
 *
 * <p>{@link io.vertebra.maven.junit.BrowserTests} finds the tests and generates a class that lists
 * them. In the page, harness.js runs them and posts each result back.
 */
package io.vertebra.maven.junit;
