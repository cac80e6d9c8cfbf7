package vertebra.spring;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.filter.ShallowEtagHeaderFilter;

/** Gives each topic's list an ETag, and spares a client that has the list its download. */
final class ListTags extends ShallowEtagHeaderFilter {
  private final ApiPaths api;

  ListTags(ApiPaths api) {
    this.api = api;
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return api.listedBy(request) == null;
  }
}
