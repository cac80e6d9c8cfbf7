package vertebra.spring;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.FactorGrantedAuthority;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.access.AccessDeniedHandlerImpl;
import org.springframework.security.web.access.ExceptionTranslationFilter;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.util.function.SingletonSupplier;
import vertebra.server.Caller;
import vertebra.server.Problem;

/**
 * With Spring Security: callers have roles, and the API answers with problems, never with pages.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({HttpSecurity.class, SecurityFilterChain.class})
class SecuritySupport {
  private static final String SIGN_IN = "Nobody is signed in. Sign in, and send it again.";

  @Bean
  @Primary
  Logins vertebraSecurityLogins(ObjectProvider<SecurityFilterChain> chains) {
    Supplier<Boolean> oneChain = SingletonSupplier.of(() -> chains.stream().count() == 1);
    return new SecurityLogins(oneChain::get);
  }

  /** Spring Security applies such a bean to each chain, before the application's own settings. */
  @Bean
  Customizer<HttpSecurity> vertebraApiAnswers(ApiPaths api) {
    return http ->
        http.addFilterBefore(new NoLoginPage(api), ExceptionTranslationFilter.class)
            .exceptionHandling(
                each -> each.defaultAccessDeniedHandlerFor(denials(api), api::covers));
  }

  private static AccessDeniedHandler denials(ApiPaths api) {
    return (request, response, denial) -> {
      // If this is the chain's only handler, it gets every request.
      if (!api.covers(request)) {
        new AccessDeniedHandlerImpl().handle(request, response, denial);
        return;
      }
      Problem problem;
      if (!(denial instanceof CsrfException)) {
        problem = new Problem(403, IdempotentWrites.DENIED);
      } else if (isSignedOut() && request.getHeader("Authorization") == null) {
        problem = new Problem(401, "There is no login, and no valid CSRF token. Sign in.");
      } else {
        // The client's preset takes the word CSRF for a reason to sign in, and keeps the write.
        problem = new Problem(403, "The CSRF token is missing or stale. Send the current one.");
      }
      Exchanges.send(problem.toAnswer(), response);
    };
  }

  /** Even an anonymous request has an authentication, until the chain asks for a login. */
  private static boolean isSignedOut() {
    return SecurityContextHolder.getContext().getAuthentication() == null;
  }

  /** Lets the application's entry point run, whichever it is, and makes a 401 of its redirect. */
  private record NoLoginPage(ApiPaths api) implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      chain.doFilter(
          request,
          api.covers((HttpServletRequest) request)
              ? new Unauthorized((HttpServletResponse) response)
              : response);
    }
  }

  private static final class Unauthorized extends HttpServletResponseWrapper {
    Unauthorized(HttpServletResponse response) {
      super(response);
    }

    @Override
    public void sendRedirect(String location) throws IOException {
      if (isSignedOut()) {
        sendError(SC_UNAUTHORIZED);
      } else {
        super.sendRedirect(location);
      }
    }

    @Override
    public void sendError(int status) throws IOException {
      sendError(status, null);
    }

    @Override
    public void sendError(int status, String message) throws IOException {
      if (status == SC_UNAUTHORIZED) {
        Exchanges.send(new Problem(status, SIGN_IN).toAnswer(), this);
      } else {
        super.sendError(status, message);
      }
    }
  }

  private static final class SecurityLogins extends Logins {
    private final BooleanSupplier oneChain;

    SecurityLogins(BooleanSupplier oneChain) {
      this.oneChain = oneChain;
    }

    @Override
    Caller callerOf(HttpServletRequest request) {
      if (!(request.getUserPrincipal() instanceof Authentication user)) {
        return super.callerOf(request);
      }
      return Caller.named(user.getName())
          .withRoles(
              user.getAuthorities().stream()
                  .filter(each -> !(each instanceof FactorGrantedAuthority))
                  .map(GrantedAuthority::getAuthority)
                  .filter(role -> role != null)
                  .toList());
    }

    @Override
    boolean isDenial(Exception failure) {
      return failure instanceof AccessDeniedException;
    }

    /** Spares a password's hash for each write. Another chain might not accept the same login. */
    @Override
    boolean isShared(String attribute) {
      return attribute.equals(RequestAttributeSecurityContextRepository.DEFAULT_REQUEST_ATTR_NAME)
          ? oneChain.getAsBoolean()
          : super.isShared(attribute);
    }

    @Override
    void restoringAfter(Runnable request) {
      SecurityContext outer = SecurityContextHolder.getContext();
      try {
        request.run();
      } finally {
        SecurityContextHolder.setContext(outer);
      }
    }
  }
}
