package vertebra.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Model;
import vertebra.server.Call;
import vertebra.server.Models;
import vertebra.server.Problem;

/** Checks a body that is a {@link Model}, or a list of them, before a controller sees it. */
@ControllerAdvice
final class ModelBodies extends RequestBodyAdviceAdapter {
  private record Checked(HttpHeaders headers, Json body) implements HttpInputMessage {
    @Override
    public InputStream getBody() {
      return new ByteArrayInputStream(body.toString().getBytes(UTF_8));
    }

    @Override
    public HttpHeaders getHeaders() {
      return headers;
    }
  }

  private final int largestBody;

  ModelBodies(int largestBody) {
    this.largestBody = largestBody;
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type target, Class<? extends HttpMessageConverter<?>> reader) {
    ResolvableType type = typeOf(parameter, target);
    return isModel(type) || isModel(elementOf(type));
  }

  @Override
  public HttpInputMessage beforeBodyRead(
      HttpInputMessage message,
      MethodParameter parameter,
      Type target,
      Class<? extends HttpMessageConverter<?>> reader)
      throws IOException {
    Call call =
        Call.of("POST", "/")
            .withHeaders(Map.of("Content-Type", "application/json"))
            .withBody(message.getBody(), largestBody);
    ResolvableType type = typeOf(parameter, target);
    HttpHeaders headers = new HttpHeaders();
    headers.setContentType(MediaType.APPLICATION_JSON);
    return new Checked(
        headers, isModel(type) ? validated(type, call.json()) : each(elementOf(type), call));
  }

  private static Json each(ResolvableType type, Call call) {
    List<Json> valid = new ArrayList<>();
    try {
      for (Json element : Json.parse(new String(call.body(), UTF_8)).elements()) {
        valid.add(validated(type, element));
      }
      return Json.array(valid);
    } catch (JsonException e) {
      throw new Problem(400, e.about("The body").getMessage());
    } catch (Problem invalid) {
      Map<String, String> errors = new LinkedHashMap<>();
      invalid
          .errors()
          .forEach((name, error) -> errors.put("[" + valid.size() + "]." + name, error));
      throw Problem.invalid(errors);
    }
  }

  private static Json validated(ResolvableType type, Json body) {
    return Models.validated(() -> ModelJson.newModel(type.toClass()), body);
  }

  /** With the type variables of a generic controller filled in. */
  private static ResolvableType typeOf(MethodParameter parameter, Type target) {
    return ResolvableType.forType(
        GenericTypeResolver.resolveType(target, parameter.getContainingClass()));
  }

  private static ResolvableType elementOf(ResolvableType type) {
    return type.isArray() ? type.getComponentType() : type.asCollection().getGeneric(0);
  }

  private static boolean isModel(ResolvableType type) {
    return Model.class.isAssignableFrom(type.toClass());
  }
}
