/** Whether the server can be reached, and when to try it next. Not API. */
package vertebra.sync.offline.internal.network;
