package vertebra.spring;

import java.util.List;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.jdbc.EmbeddedDatabaseConnection;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.json.JsonMapper;
import vertebra.server.Backend;
import vertebra.server.Database;
import vertebra.server.Resource;
import vertebra.server.Topic;

/**
 * Builds a {@link Backend} from the application's {@link Topic} and {@link Resource} beans, on its
 * primary data source, and joins it to Spring MVC. Boot finds this class by itself. To turn it off:
 *
 * <pre>
 * spring.autoconfigure.exclude=vertebra.spring.VertebraAutoConfiguration
 * </pre>
 */
@AutoConfiguration
@EnableConfigurationProperties(VertebraProperties.class)
@Import({SqlitePool.class, Monitoring.class})
public final class VertebraAutoConfiguration {
  VertebraAutoConfiguration() {}

  @Bean
  SpringTransactions vertebraTransactions(DataSource source, PlatformTransactionManager manager) {
    return new SpringTransactions(source, manager);
  }

  @Bean
  @ConditionalOnMissingBean
  @DependsOnDatabaseInitialization
  Backend vertebraBackend(
      SpringTransactions transactions,
      DataSource source,
      VertebraProperties settings,
      ObjectProvider<Topic> topics,
      ObjectProvider<Resource> resources) {
    Backend.Builder backend =
        Backend.builder(Database.over(transactions))
            .apiPath(settings.apiPath())
            .keepKeys(settings.keys().retention())
            .keepChanges(settings.changes().retention())
            .pollEvery(settings.live().pollInterval())
            .limitBodies(settings.largestBody())
            .limitBatches(settings.batch().maxWrites(), settings.largestBatch())
            .limitPages(settings.maxPageSize())
            .migrate(
                switch (settings.jdbc().initializeSchema()) {
                  case ALWAYS -> true;
                  case EMBEDDED -> EmbeddedDatabaseConnection.isEmbedded(source);
                  case NEVER -> false;
                });
    topics.orderedStream().forEach(backend::add);
    resources.orderedStream().forEach(backend::add);
    return backend.start();
  }

  /** The backend comes late, since a topic's rule may need a service that publishes. */
  @Bean
  ChangePublisher vertebraChangePublisher(
      ObjectProvider<Backend> backend, SpringTransactions transactions, JsonMapper mapper) {
    return new ChangePublisher(SingletonSupplier.of(backend::getObject), transactions, mapper);
  }

  @Bean
  JacksonModule vertebraModelJson() {
    return new ModelJson();
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @Import({SecuritySupport.class, SharedSessions.class})
  static class Web {
    @Bean
    Logins vertebraLogins() {
      return new Logins();
    }

    @Bean
    Sessions vertebraSessions() {
      return new Sessions();
    }

    @Bean
    ApiPaths vertebraApiPaths(VertebraProperties settings, ObjectProvider<Backend> backend) {
      return new ApiPaths(settings.apiPath(), backend);
    }

    @Bean
    IdempotentWrites vertebraIdempotentWrites(
        Backend backend,
        SpringTransactions transactions,
        Logins logins,
        VertebraProperties settings,
        @Qualifier("requestMappingHandlerAdapter") HandlerAdapter controllers,
        @Qualifier("handlerExceptionResolver") HandlerExceptionResolver exceptionHandlers) {
      return new IdempotentWrites(
          backend, transactions, logins, settings.largestBody(), controllers, exceptionHandlers);
    }

    @Bean
    Endpoints vertebraEndpoints(
        ApplicationContext beans,
        Backend backend,
        VertebraProperties settings,
        ObjectProvider<Resource> resources,
        Logins logins,
        Sessions sessions,
        @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping mapping) {
      return new Endpoints(
          backend,
          settings,
          resources.stream().map(Resource::name).collect(Collectors.toSet()),
          logins,
          new InnerRequests(beans, logins),
          new LiveSockets(backend, logins, sessions, settings.live().maxAge()),
          mapping);
    }

    @Bean
    WebMvcConfigurer vertebraMvc(ApplicationContext beans, ApiPaths api, Logins logins) {
      return new WebMvcConfigurer() {
        @Override
        public void addInterceptors(InterceptorRegistry registry) {
          registry.addInterceptor(
              new Offers(SingletonSupplier.of(() -> beans.getBean(Backend.class)), api, logins));
        }

        @Override
        public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
          new Problems(api, new FieldProblems(() -> beans.getBean(JsonMapper.class)))
              .joinTo(resolvers, beans.containsBean("problemDetailsExceptionHandler"));
        }
      };
    }

    @Bean
    ListTags vertebraListTags(ApiPaths api) {
      return new ListTags(api);
    }

    @Bean
    ModelBodies vertebraModelBodies(VertebraProperties settings) {
      return new ModelBodies(settings.largestBody());
    }

    @Bean
    FlushBeforeBody vertebraFlushBeforeBody(SpringTransactions transactions) {
      return new FlushBeforeBody(transactions);
    }

    @Bean
    SiteFiles vertebraSite(ApplicationContext beans, VertebraProperties settings, ApiPaths api)
        throws Exception {
      return new SiteFiles(
          beans.getResource(settings.site().location().replaceFirst("/?$", "/")), api);
    }
  }
}
