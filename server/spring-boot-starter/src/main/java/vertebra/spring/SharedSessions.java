package vertebra.spring;

import jakarta.servlet.http.HttpSession;
import java.util.function.BooleanSupplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;

/** With Spring Session, any instance may end a login, so only the repository knows. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(SessionRepository.class)
class SharedSessions {
  @Bean
  @Primary
  Sessions vertebraSharedSessions(ObjectProvider<SessionRepository<?>> repositories) {
    return new Sessions() {
      @Override
      BooleanSupplier watch(HttpSession session) {
        SessionRepository<?> repository = repositories.getIfUnique();
        if (repository == null) {
          return super.watch(session);
        }
        String id = session.getId();
        boolean hadLogin = session.getAttribute(LOGIN) != null;
        return () -> {
          Session stored = repository.findById(id);
          return stored != null && (!hadLogin || stored.getAttributeNames().contains(LOGIN));
        };
      }
    };
  }
}
