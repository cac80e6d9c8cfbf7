/** What the adapters share about HTTP and pushes. Not API. */
package vertebra.sync.internal;
