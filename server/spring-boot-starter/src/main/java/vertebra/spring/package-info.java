/**
 * Makes a Spring Boot application the server of an offline-first, live app.
 *
 * <p>For your own controllers, start with {@link vertebra.spring.Idempotent} and {@link
 * vertebra.spring.ChangePublisher}. For a new collection, declare a {@link
 * vertebra.server.Resource} as a bean. The settings begin with {@code vertebra.}.
 */
package vertebra.spring;
