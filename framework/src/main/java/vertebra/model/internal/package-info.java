/** What models and lists are built from, and that knows of neither. Not API. */
package vertebra.model.internal;
