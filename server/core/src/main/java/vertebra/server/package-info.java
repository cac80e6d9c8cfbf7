/**
 * The server's half of an offline-first app, in plain Java and JDBC: writes that apply once,
 * versions, a change log, a live channel and batches.
 *
 * <p>Start with {@link vertebra.server.Backend}. It knows no web framework: yours turns each
 * request into a {@link vertebra.server.Call}, and sends the {@link vertebra.server.Answer}. For
 * Spring Boot, {@code vertebra-spring-boot-starter} does that.
 */
package vertebra.server;
