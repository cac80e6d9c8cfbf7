/**
 * The dependency graph behind observable values. Not public API: it may change in any release.
 *
 * <p>A change pushes a stale mark down the graph and runs no user code. Values are then pulled: an
 * observer asks its sources, in the order it read them, whether they really changed. So nothing is
 * computed twice in a diamond, and nothing sees half of a change.
 */
package vertebra.state.internal;
