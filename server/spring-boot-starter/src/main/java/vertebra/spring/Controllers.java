package vertebra.spring;

import java.util.Arrays;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;

/** Finds {@link Idempotent} on handlers. */
final class Controllers {
  private record Marks(boolean whole, boolean anyMethod) {}

  private static final ClassValue<Marks> MARKS =
      new ClassValue<>() {
        @Override
        protected Marks computeValue(Class<?> type) {
          return new Marks(
              AnnotatedElementUtils.hasAnnotation(type, Idempotent.class),
              Arrays.stream(ReflectionUtils.getAllDeclaredMethods(type))
                  .anyMatch(each -> AnnotatedElementUtils.hasAnnotation(each, Idempotent.class)));
        }
      };

  private Controllers() {}

  static boolean isIdempotent(Object handler) {
    return handler instanceof HandlerMethod method
        && (MARKS.get(method.getBeanType()).whole()
            || method.hasMethodAnnotation(Idempotent.class));
  }

  /** Whether its controller has any idempotent write. */
  static boolean offersBatches(Object handler) {
    if (!(handler instanceof HandlerMethod method)) {
      return false;
    }
    Marks marks = MARKS.get(method.getBeanType());
    return marks.whole() || marks.anyMethod();
  }
}
