/** One tab among others: its turns at storage, and the locks between tabs. Not API. */
package vertebra.sync.offline.internal.tabs;
