/**
 * Adapters that keep a collection's records in a server, in the browser's storage, or in both.
 *
 * <p>An application starts from the factories in {@code vertebra.browser}, such as {@code
 * Rest.at("/api/contacts")}. This package holds the logic behind them, over small interfaces such
 * as {@link vertebra.sync.Http}, so it also runs on a JVM under a fake network and clock. Failures
 * of a request are subclasses of {@link vertebra.sync.SyncException}. The interface that adapters
 * implement is {@link vertebra.model.Adapter}.
 */
package vertebra.sync;
