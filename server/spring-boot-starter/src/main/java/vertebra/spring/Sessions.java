package vertebra.spring;

import jakarta.servlet.http.HttpSession;
import java.util.function.BooleanSupplier;

/** Tells whether a session is still going, without keeping it alive by asking. */
class Sessions {
  /** Where Spring Security keeps a login, which a logout removes even if the session goes on. */
  static final String LOGIN = "SPRING_SECURITY_CONTEXT";

  BooleanSupplier watch(HttpSession session) {
    // Another login in the same session changes its id.
    String id = session.getId();
    boolean hadLogin = session.getAttribute(LOGIN) != null;
    return () -> {
      try {
        long idle = System.currentTimeMillis() - session.getLastAccessedTime();
        int limit = session.getMaxInactiveInterval();
        return (limit <= 0 || idle < limit * 1000L)
            && session.getId().equals(id)
            && (!hadLogin || session.getAttribute(LOGIN) != null);
      } catch (IllegalStateException invalidated) {
        return false;
      }
    };
  }
}
