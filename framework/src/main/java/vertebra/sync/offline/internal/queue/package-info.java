/** The queued writes and the temporary ids, as this tab knows them. Not API. */
package vertebra.sync.offline.internal.queue;
