package vertebra.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;
import vertebra.server.Backend;
import vertebra.server.Topic;

/** Which addresses are the API's: those under its path, or under a topic's. */
final class ApiPaths {
  private final String apiPath;

  /** Found late, since filters are made before the database is ready. */
  private final Supplier<List<Topic>> topics;

  ApiPaths(String apiPath, ObjectProvider<Backend> backend) {
    this.apiPath = apiPath;
    topics = SingletonSupplier.of(() -> backend.getObject().topics());
  }

  boolean covers(HttpServletRequest request) {
    String folder = Exchanges.pathOf(request) + "/";
    return folder.startsWith(apiPath + "/")
        || topics.get().stream().anyMatch(topic -> folder.startsWith(topic.path() + "/"));
  }

  /** The topic whose list this request reads, or null. */
  Topic listedBy(HttpServletRequest request) {
    if (request.getMethod().equals("GET") || request.getMethod().equals("HEAD")) {
      String path = Exchanges.pathOf(request);
      for (Topic topic : topics.get()) {
        if (path.equals(topic.path()) || path.equals(topic.path() + "/")) {
          return topic;
        }
      }
    }
    return null;
  }
}
