package vertebra.spring;

import static vertebra.spring.SpringTransactions.apartFromTheRequest;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import vertebra.server.Answer;
import vertebra.server.Backend;
import vertebra.server.Call;
import vertebra.server.Problem;
import vertebra.server.Topic;

/**
 * The routes that the starter adds. They are mapped beside the application's controllers, so its
 * interceptors and its CORS settings hold for them too.
 */
final class Endpoints implements SmartInitializingSingleton {
  private final Backend backend;
  private final VertebraProperties settings;
  private final Set<String> resources;
  private final Logins logins;
  private final InnerRequests inner;
  private final LiveSockets sockets;
  private final RequestMappingHandlerMapping mapping;

  Endpoints(
      Backend backend,
      VertebraProperties settings,
      Set<String> resources,
      Logins logins,
      InnerRequests inner,
      LiveSockets sockets,
      RequestMappingHandlerMapping mapping) {
    this.backend = backend;
    this.settings = settings;
    this.resources = resources;
    this.logins = logins;
    this.inner = inner;
    this.sockets = sockets;
    this.mapping = mapping;
  }

  @Override
  public void afterSingletonsInstantiated() {
    map("batch", List.of(settings.apiPath() + "/batch"), RequestMethod.POST);
    map("live", List.of(settings.apiPath() + "/changes"), RequestMethod.GET);
    for (Topic topic : backend.topics()) {
      map("changes", List.of(settings.apiPath() + "/changes/" + topic.name()), RequestMethod.GET);
      if (resources.contains(topic.name())) {
        // For any method, so that a controller which names one wins.
        map("resource", List.of(topic.path(), topic.path() + "/", topic.path() + "/{id}"));
      }
    }
  }

  void resource(HttpServletRequest request, HttpServletResponse response) throws IOException {
    Call call = Exchanges.withBody(logins.callOf(request), request, settings.largestBody());
    send(() -> backend.answer(call), response);
  }

  void batch(HttpServletRequest request, HttpServletResponse response) throws IOException {
    Call call = Exchanges.withBody(logins.callOf(request), request, settings.largestBatch());
    send(() -> backend.batch(call, write -> inner.send(write, request, response)), response);
  }

  void changes(HttpServletRequest request, HttpServletResponse response) throws IOException {
    Call call = logins.callOf(request);
    String name = call.path().substring(call.path().lastIndexOf('/') + 1);
    if (backend.topics().stream()
        .noneMatch(topic -> topic.name().equals(name) && mayRead(topic, request, response))) {
      throw new Problem(call.caller().isAnonymous() ? 401 : 403, "You may not read this list.");
    }
    send(() -> backend.changes(name, call), response);
  }

  void live(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    sockets.open(
        request,
        response,
        () ->
            backend.topics().stream()
                .filter(topic -> mayRead(topic, request, response))
                .collect(Collectors.toSet()));
  }

  /** Whoever the rules about URLs keep from a list is kept from its changes too. */
  private boolean mayRead(Topic topic, HttpServletRequest request, HttpServletResponse response) {
    return apartFromTheRequest(() -> inner.mayRead(topic.path(), request, response));
  }

  private static void send(Supplier<Answer> answer, HttpServletResponse response)
      throws IOException {
    Exchanges.send(apartFromTheRequest(answer), response);
  }

  private void map(String handler, List<String> paths, RequestMethod... methods) {
    mapping.registerMapping(
        RequestMappingInfo.paths(paths.toArray(String[]::new))
            .methods(methods)
            .options(mapping.getBuilderConfiguration())
            .build(),
        this,
        ReflectionUtils.findMethod(
            Endpoints.class, handler, HttpServletRequest.class, HttpServletResponse.class));
  }
}
