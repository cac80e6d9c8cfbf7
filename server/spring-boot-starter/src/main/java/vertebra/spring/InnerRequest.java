package vertebra.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;
import vertebra.server.Call;
import vertebra.server.Problem;

/**
 * A call dressed as a request of its own. It has the connection, cookies and credentials of the
 * request that it came in, but none of its attributes, so that filters take it for new.
 */
final class InnerRequest extends HeldRequest {
  private static final List<String> OWN_HEADERS =
      List.of("Content-Type", "Idempotency-Key", "If-Match", "If-None-Match");

  private final Call call;
  private final int length;
  private final HttpHeaders headers = new HttpHeaders();
  private final Map<String, String[]> parameters = new LinkedHashMap<>();
  private final Map<String, Object> attributes = new HashMap<>();

  /** {@code shared} names the attributes that hold for both requests. */
  InnerRequest(HttpServletRequest outer, Call call, Predicate<String> shared) {
    super(outer, call.body());
    this.call = call;
    length = call.body().length;
    for (String name : Collections.list(outer.getHeaderNames())) {
      headers.put(name, Collections.list(outer.getHeaders(name)));
    }
    headers.remove("Transfer-Encoding");
    headers.setContentLength(length);
    headers.set("Accept", "application/json, application/problem+json, */*;q=0.1");
    for (String name : OWN_HEADERS) {
      headers.remove(name);
      if (call.header(name) != null) {
        headers.set(name, call.header(name));
      }
    }
    for (String name : Collections.list(outer.getAttributeNames())) {
      if (shared.test(name)) {
        attributes.put(name, outer.getAttribute(name));
      }
    }
    readParameters();
  }

  private void readParameters() {
    for (String pair : StringUtils.tokenizeToStringArray(call.query(), "&")) {
      String[] parts = pair.split("=", 2);
      try {
        parameters.merge(
            URLDecoder.decode(parts[0], UTF_8),
            new String[] {parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8)},
            StringUtils::concatenateStringArrays);
      } catch (IllegalArgumentException e) {
        throw new Problem(400, "The address has a broken escape. Write a percent sign as %25.");
      }
    }
  }

  @Override
  public String getMethod() {
    return call.method();
  }

  @Override
  public String getRequestURI() {
    return call.url().split("\\?", 2)[0];
  }

  @Override
  public StringBuffer getRequestURL() {
    StringBuffer url = super.getRequestURL();
    url.setLength(url.length() - super.getRequestURI().length());
    return url.append(getRequestURI());
  }

  @Override
  public String getServletPath() {
    return super.getPathInfo() == null ? decodedPath() : super.getServletPath();
  }

  @Override
  public String getPathInfo() {
    return super.getPathInfo() == null ? null : decodedPath();
  }

  private String decodedPath() {
    return UriUtils.decode(call.path(), UTF_8);
  }

  @Override
  public String getQueryString() {
    return call.query();
  }

  @Override
  public String getParameter(String name) {
    return parameters.containsKey(name) ? parameters.get(name)[0] : null;
  }

  @Override
  public String[] getParameterValues(String name) {
    return parameters.get(name);
  }

  @Override
  public Enumeration<String> getParameterNames() {
    return Collections.enumeration(parameters.keySet());
  }

  @Override
  public Map<String, String[]> getParameterMap() {
    return Collections.unmodifiableMap(parameters);
  }

  @Override
  public String getHeader(String name) {
    return headers.getFirst(name);
  }

  @Override
  public Enumeration<String> getHeaders(String name) {
    return Collections.enumeration(headers.getOrEmpty(name));
  }

  @Override
  public Enumeration<String> getHeaderNames() {
    return Collections.enumeration(headers.headerNames());
  }

  @Override
  public String getContentType() {
    return getHeader("Content-Type");
  }

  @Override
  public int getContentLength() {
    return length;
  }

  @Override
  public long getContentLengthLong() {
    return length;
  }

  @Override
  public String getCharacterEncoding() {
    return UTF_8.name();
  }

  @Override
  public Object getAttribute(String name) {
    return attributes.get(name);
  }

  @Override
  public Enumeration<String> getAttributeNames() {
    return Collections.enumeration(List.copyOf(attributes.keySet()));
  }

  @Override
  public void setAttribute(String name, Object value) {
    attributes.compute(name, (key, former) -> value);
  }

  @Override
  public void removeAttribute(String name) {
    attributes.remove(name);
  }
}
