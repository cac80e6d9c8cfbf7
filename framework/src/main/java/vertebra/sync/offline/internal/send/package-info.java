/** Takes queued writes to the server, or aside until the app decides. Not API. */
package vertebra.sync.offline.internal.send;
