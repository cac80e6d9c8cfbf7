package vertebra.spring;

import java.util.function.Supplier;
import tools.jackson.databind.json.JsonMapper;
import vertebra.json.Json;
import vertebra.server.Backend;
import vertebra.server.Change;

/**
 * Tells clients of a change to your own tables, if and when the current transaction commits. Inject
 * it, and declare each topic as a {@link vertebra.server.Topic} bean.
 *
 * <pre>{@code
 * Task task = tasks.save(new Task(form.title()));
 * changes.created("tasks", task);
 * }</pre>
 *
 * <p>A record is whatever a GET returns for it: an entity, a transfer object, a {@code Model} or a
 * {@code Json}. The application's Jackson writes it during the call, after JPA has been flushed, so
 * an entity has its new id and version. Outside a transaction, each method but {@link #snapshot}
 * throws.
 */
public final class ChangePublisher {
  private final Supplier<Backend> backend;
  private final SpringTransactions transactions;
  private final JsonMapper mapper;

  ChangePublisher(Supplier<Backend> backend, SpringTransactions transactions, JsonMapper mapper) {
    this.backend = backend;
    this.transactions = transactions;
    this.mapper = mapper;
  }

  /** A new record. */
  public void created(String topic, Object record) {
    backend.get().publish(Change.created(topic, saved(record)));
  }

  /** An edit that left the same people able to see the record. */
  public void updated(String topic, Object record) {
    backend.get().publish(Change.updated(topic, saved(record)));
  }

  /** Any edit. Whoever could see {@code former} and cannot see {@code record} gets a delete. */
  public void updated(String topic, Json former, Object record) {
    backend.get().publish(Change.updated(topic, former, saved(record)));
  }

  /** A delete, for those who could see the record. They get only its id. */
  public void deleted(String topic, Object record) {
    backend.get().publish(Change.deleted(topic, snapshot(record)));
  }

  /** A delete for one user alone, who has lost the record for a reason that is not in it. */
  public void withdrawn(String topic, Object record, String userName) {
    backend.get().publish(Change.withdrawn(topic, snapshot(record), userName));
  }

  /** The record as it is now, to pass as {@code former} once it has been edited. */
  public Json snapshot(Object record) {
    return record instanceof Json json ? json : Json.parse(mapper.writeValueAsString(record));
  }

  private Json saved(Object record) {
    transactions.flush();
    return snapshot(record);
  }
}
