/**
 * Views show models in the DOM and turn DOM events into calls on them.
 *
 * <p>Start with {@link vertebra.view.View}. A view owns what it subscribes to: a handler added with
 * {@code on(CLICK, ".destroy", e -> todo.destroy())} ends when the view is closed. Loading and
 * saving belong to {@code vertebra.sync}, URLs to {@code vertebra.route}.
 */
package vertebra.view;
