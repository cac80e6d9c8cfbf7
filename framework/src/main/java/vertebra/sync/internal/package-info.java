/** What the sync packages share. It is no part of the API, and may change in any release. */
package vertebra.sync.internal;
