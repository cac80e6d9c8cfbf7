/**
 * Models with typed attributes, and collections of them.
 *
 * <p>Start with {@link vertebra.model.Model}, then {@link vertebra.model.Collection}. Both run on a
 * plain JVM, so test them with JUnit and validate with them on the server. They load and save
 * through an {@link vertebra.model.Adapter}; the adapters themselves belong to {@code
 * vertebra.sync} and {@code vertebra.browser}.
 */
package vertebra.model;
