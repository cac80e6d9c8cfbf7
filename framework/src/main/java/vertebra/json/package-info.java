/**
 * JSON values, and codecs between them and Java types.
 *
 * <p>Start with {@link vertebra.json.Json}. Parsing and writing give the same results in a browser
 * and on a JVM, and no number is rounded on its way through. Models, which most applications use in
 * place of raw JSON, belong to {@code vertebra.model}.
 */
package vertebra.json;
