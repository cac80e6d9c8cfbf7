package vertebra.spring;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.sql.init.DatabaseInitializationMode;
import org.springframework.util.unit.DataSize;

/**
 * The settings.
 *
 * @param apiPath Where resources, batches and changes are served.
 * @param maxBodySize Largest body of one write.
 * @param maxPageSize Most records in one page of a resource, and the size of one by default.
 */
@ConfigurationProperties("vertebra")
record VertebraProperties(
    @DefaultValue("/api") String apiPath,
    @DefaultValue("1MB") DataSize maxBodySize,
    @DefaultValue("10000") long maxPageSize,
    @DefaultValue Batch batch,
    @DefaultValue Keys keys,
    @DefaultValue Changes changes,
    @DefaultValue Live live,
    @DefaultValue Jdbc jdbc,
    @DefaultValue Site site) {

  /**
   * Batches.
   *
   * @param maxWrites Most writes in one batch.
   * @param maxSize Largest body of one batch.
   */
  record Batch(@DefaultValue("200") int maxWrites, @DefaultValue("2MB") DataSize maxSize) {}

  /**
   * Idempotency keys.
   *
   * @param retention How long a key is kept. Make it longer than a device may stay offline.
   */
  record Keys(@DefaultValue("90d") Duration retention) {}

  /**
   * The change log.
   *
   * @param retention How long a client can stay away and catch up without listing again.
   */
  record Changes(@DefaultValue("30d") Duration retention) {}

  /**
   * The live channel.
   *
   * @param pollInterval How often to look for other instances' changes.
   * @param maxAge How long a connection lasts whose user signed in without a session.
   */
  record Live(@DefaultValue("200ms") Duration pollInterval, @DefaultValue("5m") Duration maxAge) {}

  /**
   * The tables.
   *
   * @param initializeSchema When to create and upgrade Vertebra's tables.
   */
  record Jdbc(@DefaultValue("always") DatabaseInitializationMode initializeSchema) {}

  /**
   * The built site.
   *
   * @param location Folder of the site, which is served if it has an index.html.
   */
  record Site(@DefaultValue("classpath:/site/") String location) {}

  int largestBody() {
    return Math.toIntExact(maxBodySize.toBytes());
  }

  int largestBatch() {
    return Math.toIntExact(batch.maxSize().toBytes());
  }
}
