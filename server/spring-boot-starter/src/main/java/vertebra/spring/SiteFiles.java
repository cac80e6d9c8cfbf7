package vertebra.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.util.DigestUtils;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.resource.EncodedResourceResolver;
import org.springframework.web.servlet.resource.PathResourceResolver;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.util.UriUtils;

/**
 * Serves a built site, and answers the address of a pushState route with its page. It comes after
 * the controllers, and leaves what it does not have to Boot's static resources.
 */
final class SiteFiles extends AbstractHandlerMapping {
  private static final String PAGE = "index.html";
  private static final Pattern HASHED = Pattern.compile(".+\\.[0-9a-f]{10}\\.\\w+");
  private static final Pattern EXTENSION = Pattern.compile("\\.\\p{Alpha}\\w*\\z");
  private static final Pattern HIDDEN = Pattern.compile("(^|/)\\.(?!well-known/)|[\\\\:\\x00]|^/");

  private final Resource folder;
  private final boolean built;
  private final ApiPaths api;
  private final ResourceHttpRequestHandler files = new ResourceHttpRequestHandler();

  SiteFiles(Resource folder, ApiPaths api) throws Exception {
    this.folder = folder;
    this.api = api;
    built = has(PAGE);
    setOrder(LOWEST_PRECEDENCE - 2);
    files.setLocations(List.of(folder));
    files.setResourceResolvers(List.of(new EncodedResourceResolver(), new PathResourceResolver()));
    files.setMediaTypes(Map.of("webmanifest", new MediaType("application", "manifest+json")));
    // A reproducible jar has the same dates in every build, so only content tells them apart.
    files.setUseLastModified(false);
    files.setEtagGenerator(SiteFiles::hash);
    files.afterPropertiesSet();
  }

  @Override
  protected Object getHandlerInternal(HttpServletRequest request) throws IOException {
    boolean reads = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
    String file = built && reads && !api.covers(request) ? fileFor(request) : null;
    if (file == null) {
      return null;
    }
    return (HttpRequestHandler)
        (in, out) -> {
          in.setAttribute(PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE, file);
          boolean hashed = HASHED.matcher(file).matches();
          out.setHeader("Cache-Control", hashed ? "max-age=31536000, immutable" : "no-cache");
          files.handleRequest(in, out);
        };
  }

  private String fileFor(HttpServletRequest request) throws IOException {
    String path = Exchanges.pathOf(request).replaceFirst("^/", "");
    String name = UriUtils.decode(path, UTF_8);
    if (HIDDEN.matcher(name).find()) {
      return null;
    } else if (!name.isEmpty() && has(name)) {
      return path;
    }
    // A page in place of a missing script or image would only hide the mistake.
    String accepted = String.valueOf(request.getHeader("Accept"));
    return EXTENSION.matcher(name).find() || accepted.startsWith("application/json") ? null : PAGE;
  }

  private boolean has(String name) throws IOException {
    return folder.createRelative(name).isReadable();
  }

  private static String hash(Resource file) {
    try (InputStream bytes = file.getInputStream()) {
      return DigestUtils.md5DigestAsHex(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
