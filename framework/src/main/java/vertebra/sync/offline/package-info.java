/**
 * Offline-first collections: reads come from storage, and writes wait in a durable outbox.
 *
 * <p>Start with {@code vertebra.browser.Offline}, which makes an {@link
 * vertebra.sync.offline.OfflineAdapter} for one collection or an {@link
 * vertebra.sync.offline.Outbox} for several. What a page shows is always the server's last known
 * record with the queued writes laid over it; the two are stored apart, so neither can damage the
 * other. Requests belong to the remote adapter, and bytes on disk to the storage adapter.
 */
package vertebra.sync.offline;
