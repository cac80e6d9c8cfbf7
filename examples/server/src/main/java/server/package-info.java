/**
 * The server behind the example apps, and a reference for what Vertebra asks of yours. It has no
 * login: whoever can reach it can read and change everything, so it listens on loopback only.
 *
 * <p>Start at {@link server.Server}, which lists the routes. {@code Api} declares the records, and
 * {@code Exchanges} and {@code Socket} join Javalin to {@code vertebra-server}.
 */
package server;
