/**
 * Values that change over time, results that come later, and the clock.
 *
 * <p>Start with {@link vertebra.state.Value}. Whatever reads a value inside a {@link
 * vertebra.state.Computed}, a watch or a view binding is kept current without naming its inputs.
 * {@link vertebra.state.Async} is the result of a request. Nothing here knows of models or the DOM.
 */
package vertebra.state;
