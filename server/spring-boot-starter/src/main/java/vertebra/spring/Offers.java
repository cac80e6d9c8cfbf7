package vertebra.spring;

import static vertebra.spring.SpringTransactions.apartFromTheRequest;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import vertebra.server.Backend;
import vertebra.server.Topic;

/** Advertises the change log and batches on the answers of the application's own controllers. */
record Offers(Supplier<Backend> backend, ApiPaths api, Logins logins)
    implements HandlerInterceptor {
  private static final String EXPOSED =
      "ETag, Link, Location, Retry-After, X-Total-Count, Vertebra-Batch, Vertebra-Changes";

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    boolean batches = Controllers.offersBatches(handler);
    if (batches) {
      response.setHeader(Backend.BATCH_HEADER, backend.get().batchOffer(Exchanges.headOf(request)));
    }
    boolean ours = handler instanceof HandlerMethod method && method.getBean() instanceof Endpoints;
    Topic topic = ours ? null : api.listedBy(request);
    if (topic != null) {
      // Before the controller reads, so that no change can fall between the list and the log.
      response.setHeader(
          Backend.CHANGES_HEADER,
          apartFromTheRequest(
              () -> backend.get().changesUrl(topic.name(), logins.callOf(request))));
    }
    if ((ours || batches || topic != null)
        && response.containsHeader("Access-Control-Allow-Origin")) {
      response.addHeader("Access-Control-Expose-Headers", EXPOSED);
    }
    return true;
  }
}
