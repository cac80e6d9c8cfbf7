/** The stored outbox: reading it, changing it, and telling the page. Not API. */
package vertebra.sync.offline.internal.outbox;
