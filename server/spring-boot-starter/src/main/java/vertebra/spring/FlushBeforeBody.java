package vertebra.spring;

import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * A service's commit used to give an entity its new version before it was written as a body. Under
 * {@link Idempotent} the commit comes later, so this flush stands in for it.
 */
@ControllerAdvice
final class FlushBeforeBody implements ResponseBodyAdvice<Object> {
  private final SpringTransactions transactions;

  FlushBeforeBody(SpringTransactions transactions) {
    this.transactions = transactions;
  }

  @Override
  public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> writer) {
    return transactions.isActive();
  }

  @Override
  public Object beforeBodyWrite(
      Object body,
      MethodParameter result,
      MediaType type,
      Class<? extends HttpMessageConverter<?>> writer,
      ServerHttpRequest request,
      ServerHttpResponse response) {
    if (response instanceof ServletServerHttpResponse servlet
        && servlet.getServletResponse().getStatus() < 400) {
      transactions.flush();
    }
    return body;
  }
}
