package vertebra.spring;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import vertebra.server.Answer;
import vertebra.server.Call;

/**
 * Sends a call through the application's servlet filters, Spring Security's among them, as the
 * container would have if it had come alone. So every rule about URLs holds for it.
 */
final class InnerRequests {
  private record Mapped(Filter filter, Collection<String> patterns) {
    boolean covers(String path) {
      return patterns.isEmpty() || patterns.stream().anyMatch(pattern -> matches(pattern, path));
    }
  }

  private final ListableBeanFactory beans;
  private final Logins logins;
  private final Supplier<List<Mapped>> filters = SingletonSupplier.of(this::findFilters);

  InnerRequests(ListableBeanFactory beans, Logins logins) {
    this.beans = beans;
    this.logins = logins;
  }

  /** The answer of the controller, or of a filter on the way to it. */
  Answer send(Call call, HttpServletRequest outer, HttpServletResponse response) {
    return filter(call, outer, response, beans.getBean(DispatcherServlet.class)::service);
  }

  /** Whether the filters would let a GET of this path through. */
  boolean mayRead(String path, HttpServletRequest outer, HttpServletResponse response) {
    String root = Exchanges.rootOf(outer);
    boolean[] reached = {false};
    filter(
        Call.of("GET", root + path).withRoot(root),
        outer,
        response,
        (in, out) -> reached[0] = true);
    return reached[0];
  }

  private Answer filter(
      Call call, HttpServletRequest outer, HttpServletResponse response, FilterChain end) {
    InnerRequest request = new InnerRequest(outer, call, logins::isShared);
    HeldResponse held = new HeldResponse(response);
    FilterChain chain = chainFor(request, end);
    logins.restoringAfter(
        () -> {
          try {
            chain.doFilter(request, held);
          } catch (IOException | ServletException e) {
            throw new IllegalStateException(call.method() + " " + call.path() + " failed.", e);
          }
        });
    return held.toAnswer();
  }

  private FilterChain chainFor(HttpServletRequest request, FilterChain end) {
    String path =
        request.getServletPath() + (request.getPathInfo() == null ? "" : request.getPathInfo());
    FilterChain chain = end;
    for (int i = filters.get().size() - 1; i >= 0; i--) {
      Mapped mapped = filters.get().get(i);
      FilterChain rest = chain;
      chain = mapped.covers(path) ? (in, out) -> mapped.filter().doFilter(in, out, rest) : rest;
    }
    return chain;
  }

  private List<Mapped> findFilters() {
    List<Mapped> found = new ArrayList<>();
    for (var each : new ServletContextInitializerBeans(beans)) {
      if (each instanceof AbstractFilterRegistrationBean<?> bean
          && bean.isEnabled()
          && bean.determineDispatcherTypes().contains(DispatcherType.REQUEST)) {
        found.add(new Mapped(bean.getFilter(), bean.getUrlPatterns()));
      }
    }
    return found;
  }

  /** As the Servlet specification maps filters. */
  private static boolean matches(String pattern, String path) {
    if (pattern.endsWith("/*")) {
      return (path + "/").startsWith(pattern.substring(0, pattern.length() - 1));
    }
    return pattern.startsWith("*.") ? path.endsWith(pattern.substring(1)) : pattern.equals(path);
  }
}
