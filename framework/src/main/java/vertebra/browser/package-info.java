/**
 * The browser's side of the framework's small interfaces: history, storage, HTTP, sockets and
 * locks.
 *
 * <p>An application names these classes where it starts, as in {@code new
 * Router(HashHistory.create())}, and hands them to code that also runs on a JVM. Nothing here knows
 * about views, which belong to {@code vertebra.view}.
 */
package vertebra.browser;
