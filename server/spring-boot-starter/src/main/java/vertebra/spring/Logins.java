package vertebra.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import vertebra.server.Call;
import vertebra.server.Caller;

/** Who is signed in, as the servlet API tells it. {@link SecuritySupport} knows more. */
class Logins {
  final Call callOf(HttpServletRequest request) {
    return Exchanges.headOf(request).withCaller(callerOf(request));
  }

  Caller callerOf(HttpServletRequest request) {
    Principal user = request.getUserPrincipal();
    return user == null ? Caller.anonymous() : Caller.named(user.getName());
  }

  /** Whether a controller has thrown this for a lack of rights. */
  boolean isDenial(Exception failure) {
    return false;
  }

  /** Whether this attribute of a request holds for those inside it. */
  boolean isShared(String attribute) {
    // Or Spring Session would read and write the session again for each.
    return attribute.startsWith("org.springframework.session.");
  }

  /** Runs an inner request, whose filters clear what the outer one's have put on the thread. */
  void restoringAfter(Runnable request) {
    request.run();
  }
}
