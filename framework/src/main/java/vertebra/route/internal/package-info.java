/** URL handling that the router shares with the browser's histories. Not part of the API. */
package vertebra.route.internal;
