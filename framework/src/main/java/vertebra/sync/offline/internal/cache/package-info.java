/** One collection's records: cached, refreshed, and shown beneath the queued writes. Not API. */
package vertebra.sync.offline.internal.cache;
