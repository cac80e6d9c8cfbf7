package vertebra.spring;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import vertebra.server.Answer;
import vertebra.server.Problem;

/**
 * Answers the API's failures with problem details. The application's exception handlers come first,
 * except for a {@link Problem}, which says what it wants.
 */
record Problems(ApiPaths api, FieldProblems fields) {
  private static final int MOST_CAUSES = 10;

  /**
   * Adds to Spring's resolvers.
   *
   * @param bootHandlesErrors whether Boot's own handler is on, which would name no field
   */
  void joinTo(List<HandlerExceptionResolver> resolvers, boolean bootHandlesErrors) {
    int handlers = 0;
    for (int i = 0; i < resolvers.size(); i++) {
      handlers = resolvers.get(i) instanceof ExceptionHandlerExceptionResolver ? i + 1 : handlers;
    }
    resolvers.add(handlers, forTheApi(this::usual));
    if (bootHandlesErrors) {
      resolvers.add(0, forTheApi(failure -> answerTo(failure, fields::of)));
    }
    resolvers.add(
        0,
        (request, response, handler, failure) ->
            send(answerTo(failure, cause -> cause instanceof Problem own ? own : null), response));
  }

  private HandlerExceptionResolver forTheApi(Function<Exception, Answer> answer) {
    return (request, response, handler, e) ->
        api.covers(request) || Controllers.offersBatches(handler)
            ? send(answer.apply(e), response)
            : null;
  }

  private Answer usual(Exception failure) {
    Answer invalid = answerTo(failure, fields::of);
    if (invalid != null) {
      return invalid;
    }
    if (failure instanceof ErrorResponse error && error.getStatusCode().isError()) {
      String detail =
          Objects.requireNonNullElse(error.getBody().getDetail(), error.getBody().getTitle());
      Answer answer = new Problem(error.getStatusCode().value(), detail).toAnswer();
      for (var header : error.getHeaders().headerSet()) {
        answer = answer.withHeader(header.getKey(), String.join(", ", header.getValue()));
      }
      return answer;
    }
    return answerTo(failure, Problems::known);
  }

  private static Problem known(Throwable failure) {
    if (failure instanceof OptimisticLockingFailureException
        || failure.getClass().getName().equals("jakarta.persistence.OptimisticLockException")) {
      return new Problem(412, "The record was changed meanwhile. Fetch it and try again.");
    } else if (failure instanceof DataIntegrityViolationException) {
      // As a 500 it would be sent again for ever.
      return new Problem(409, "The record breaks a rule of the database, as a duplicate does.");
    } else if (failure instanceof HttpMessageNotReadableException) {
      return new Problem(400, "The body cannot be read. Send one record, as a JSON object.");
    }
    return null;
  }

  private static Answer answerTo(Throwable failure, Function<Throwable, Problem> reading) {
    Throwable cause = failure;
    for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
      Problem problem = reading.apply(cause);
      if (problem != null) {
        return problem.toAnswer();
      }
    }
    return null;
  }

  private static ModelAndView send(Answer answer, HttpServletResponse response) {
    if (answer == null || response.isCommitted()) {
      return null;
    }
    try {
      response.resetBuffer();
      Exchanges.send(answer, response);
      return new ModelAndView();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
