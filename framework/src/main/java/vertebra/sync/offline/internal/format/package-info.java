/** The entries of an outbox's store, and what a failed request means for one. Not API. */
package vertebra.sync.offline.internal.format;
