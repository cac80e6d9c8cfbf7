package vertebra.spring;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.function.ToDoubleFunction;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.health.contributor.AbstractHealthIndicator;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import vertebra.server.Backend;
import vertebra.server.Statistics;

/** What Actuator shows, if the application has it. */
@Configuration(proxyBeanMethods = false)
class Monitoring {
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(HealthIndicator.class)
  static class HealthCheck {
    @Bean
    @ConditionalOnEnabledHealthIndicator("vertebra")
    HealthIndicator vertebraHealthIndicator(Backend backend) {
      return new AbstractHealthIndicator("Cannot read Vertebra's change log") {
        @Override
        protected void doHealthCheck(Health.Builder health) {
          SpringTransactions.apartFromTheRequest(
              () -> {
                backend.check();
                return health
                    .up()
                    .withDetail("liveConnections", backend.statistics().liveConnections());
              });
        }
      };
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MeterBinder.class)
  static class Meters {
    @Bean
    MeterBinder vertebraMeters(Backend backend) {
      Statistics all = backend.statistics();
      return registry -> {
        count(registry, "writes", all, Statistics::appliedWrites, "outcome", "applied");
        count(registry, "writes", all, Statistics::replayedWrites, "outcome", "replayed");
        count(registry, "writes", all, Statistics::refusedWrites, "outcome", "refused");
        count(registry, "batches", all, Statistics::batches);
        count(registry, "changes", all, Statistics::changes);
        Gauge.builder("vertebra.live.connections", all, Statistics::liveConnections)
            .register(registry);
      };
    }

    private static void count(
        MeterRegistry registry,
        String name,
        Statistics all,
        ToDoubleFunction<Statistics> count,
        String... tags) {
      FunctionCounter.builder("vertebra." + name, all, count).tags(tags).register(registry);
    }
  }
}
