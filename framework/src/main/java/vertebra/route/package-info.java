/**
 * Routes turn addresses into calls, and build the links that lead back to them.
 *
 * <p>Start with {@link vertebra.route.Router}. It works over a {@link vertebra.route.History}:
 * {@link vertebra.route.MemoryHistory} runs anywhere, and the ones that use the address bar belong
 * to {@code vertebra.browser}. An <em>address</em> is the application's own part of a URL, such as
 * {@code contacts/7?tab=notes}, and is the same whichever history is in use.
 */
package vertebra.route;
