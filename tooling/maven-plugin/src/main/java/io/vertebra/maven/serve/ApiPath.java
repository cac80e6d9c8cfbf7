package io.vertebra.maven.serve;

/**
 * The addresses that belong to the API and not to the site, as the service worker also sees them.
 *
 * <pre>{@code
 * new ApiPath("/v2", "/shop/").covers("/shop/v2/orders"); // true, as for /v2/orders
 * }</pre>
 *
 * @param path starts with a slash, and does not end with one
 * @param base where the site lies, starting and ending with a slash
 */
public record ApiPath(String path, String base) {
  /** Whether a request's path is at or under the API's, at the root or under the site. */
  public boolean covers(String request) {
    String folder = request + "/";
    return folder.startsWith(path + "/") || folder.startsWith(base + path.substring(1) + "/");
  }
}
