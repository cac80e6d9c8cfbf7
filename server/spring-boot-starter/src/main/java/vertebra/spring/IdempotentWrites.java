package vertebra.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.TreeMap;
import org.springframework.core.Ordered;
import org.springframework.util.DigestUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import vertebra.server.Answer;
import vertebra.server.Backend;
import vertebra.server.Call;
import vertebra.server.Problem;

/**
 * Runs an {@link Idempotent} handler, its exception handlers and the writing of its body inside the
 * key's transaction. As an adapter it comes after all filters and interceptors, so a repeat is
 * answered only to someone whom they let in.
 */
record IdempotentWrites(
    Backend backend,
    SpringTransactions transactions,
    Logins logins,
    int largestBody,
    HandlerAdapter controllers,
    HandlerExceptionResolver exceptionHandlers)
    implements HandlerAdapter, Ordered {

  static final String DENIED = "You may not do this.";

  /** Carries what no exception handler takes out of the transaction. */
  private static final class Unhandled extends RuntimeException {
    final Exception failure;

    Unhandled(Exception failure) {
      super(failure);
      this.failure = failure;
    }
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public boolean supports(Object handler) {
    return Controllers.isIdempotent(handler);
  }

  @Override
  public ModelAndView handle(
      HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
    if (Exchanges.isRead(request)) {
      return controllers.handle(request, response, handler);
    }
    Call head = logins.callOf(request);
    Call call =
        isForm(request)
            ? head.withBody(digestOfForm(request))
            : Exchanges.withBody(head, request, largestBody);
    HeldRequest held = new HeldRequest(request, call.body());
    try {
      Exchanges.send(backend.once(call, () -> run(call, held, response, handler)), response);
      return null;
    } catch (Unhandled e) {
      throw e.failure;
    }
  }

  private Answer run(Call call, HeldRequest request, HttpServletResponse real, Object handler) {
    try {
      HeldResponse response = new HeldResponse(real);
      if (controllers.handle(request, response, handler) != null) {
        throw new IllegalStateException(
            handler + " is @Idempotent, and names a view. Return a body or a ResponseEntity.");
      }
      if (response.getStatus() < 400) {
        // Here, so that a broken constraint is a refusal like any other.
        transactions.flush();
      }
      return response.toAnswer();
    } catch (Exception failure) {
      return refusal(failure, call, request, new HeldResponse(real), handler);
    }
  }

  private Answer refusal(
      Exception failure, Call call, HeldRequest request, HeldResponse response, Object handler) {
    ModelAndView handled = exceptionHandlers.resolveException(request, response, handler, failure);
    if (handled != null && handled.isEmpty()) {
      return response.toAnswer();
    } else if (logins.isDenial(failure) && !call.caller().isAnonymous()) {
      return new Problem(403, DENIED).toAnswer();
    }
    throw new Unhandled(failure);
  }

  /** The container has read such a body already, and a multipart one differs on each try. */
  private static boolean isForm(HttpServletRequest request) {
    return isMultipart(request)
        || StringUtils.startsWithIgnoreCase(request.getContentType(), "application/x-www-form");
  }

  private static boolean isMultipart(HttpServletRequest request) {
    return StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
  }

  private static byte[] digestOfForm(HttpServletRequest request)
      throws IOException, ServletException {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(request.getParameterMap())
        .forEach(
            (name, values) -> {
              // The token may be a new one in a repeat.
              if (!name.equals("_csrf")) {
                text.append(name).append(Arrays.toString(values));
              }
            });
    if (isMultipart(request)) {
      for (Part part : request.getParts()) {
        try (InputStream bytes = part.getInputStream()) {
          if (!part.getName().equals("_csrf")) {
            text.append(part.getName()).append(DigestUtils.md5DigestAsHex(bytes));
          }
        }
      }
    }
    return text.toString().getBytes(UTF_8);
  }
}
