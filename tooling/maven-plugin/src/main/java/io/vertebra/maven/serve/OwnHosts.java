package io.vertebra.maven.serve;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The names that a server answers to.
 *
 * <pre>{@code
 * new LocalServer(8080, new OwnHosts(List.of("shop.test")), site);
 * }</pre>
 *
 * <p>Listening on loopback is not enough: any website can point its own name at 127.0.0.1, and its
 * scripts may then read the answers, sources included. Such a request has that name as its {@code
 * Host}. The port is not compared, since it proves nothing and a tunnel changes it.
 *
 * @param others names beside the loopback ones; one that starts with a dot covers its subdomains
 */
public record OwnHosts(List<String> others) {
  /** The names that cannot lead anywhere but to this machine. */
  public static final OwnHosts LOOPBACK = new OwnHosts(List.of());

  static final String REFUSAL =
      "The request's Host is not this server's. Open it as localhost or 127.0.0.1, or add the name"
          + " to the plugin's allowedHosts.\n";

  /** Whether a request has exactly one Host header, with one of these names. */
  boolean accept(List<String> headers) {
    if (headers == null || headers.size() != 1) {
      return false;
    }
    String name = normal(headers.get(0)).replaceFirst(":\\d+$", "");
    return name.matches("[\\w.-]+|\\[[0-9a-f:]+\\]")
        && Stream.concat(Stream.of(".localhost", "127.0.0.1", "[::1]"), others.stream())
            .map(OwnHosts::normal)
            .anyMatch(own -> own.startsWith(".") ? ("." + name).endsWith(own) : name.equals(own));
  }

  private static String normal(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
