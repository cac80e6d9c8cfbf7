package vertebra.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import vertebra.json.Json;
import vertebra.state.Async;

/**
 * A save, destroy or fetch of one model that differs from the plain one. Immutable: each option
 * returns a variant.
 *
 * <pre>{@code
 * boat.request().waiting().patching().save(boat.length.to(11));
 * boat.request().rollingBack().destroy();
 * }</pre>
 */
public final class ModelRequest {
  // Each is null, false or 0 by default, so the optimiser drops those that an app never sets.
  boolean waits;
  boolean patches;
  boolean skipsRules;
  boolean rollsBack;
  Adapter adapter;
  Json body;

  /**
   * How long to wait for the server's verdict on a write that an adapter holds. 0 for not at all.
   */
  int verdictMillis;

  /** The failures after which a draft takes its values back, or null. */
  Predicate<Throwable> takesBack;

  /** The values to save. Null in the plain save of {@link Model#save}. */
  List<Assignment<?>> given;

  /** The collection that a created model is to join, or null. */
  Collection<Model> target;

  private final Model model;

  ModelRequest(Model model) {
    this.model = model;
  }

  /**
   * Changes the page only once the write has succeeded, so that a failure leaves no trace. Under an
   * outbox it succeeds when it is stored: see {@link #awaitingServer}.
   */
  public ModelRequest waiting() {
    return vary(copy -> copy.waits = true);
  }

  /**
   * Sends only the values given to {@link #save}, or if there are none the unsaved attributes. A
   * new model is still sent whole.
   */
  public ModelRequest patching() {
    return vary(copy -> copy.patches = true);
  }

  /** Saves without running the model's rules. */
  public ModelRequest withoutValidating() {
    return vary(copy -> copy.skipsRules = true);
  }

  /**
   * Undoes a write that fails: a created model leaves its collection, an updated one takes its
   * stored values again, and a destroyed one is put back.
   */
  public ModelRequest rollingBack() {
    return vary(copy -> copy.rollsBack = true);
  }

  /**
   * Ends only with the server's verdict. An outbox still stores the write and shows it at once, but
   * the result waits, offline too, until the server has taken or refused it. With {@link #waiting}
   * or {@link #rollingBack}, a refused write is then dropped and undone, unless it may have been
   * applied or other writes wait for it. Other adapters always wait so.
   */
  public ModelRequest awaitingServer() {
    return awaitingServer(Integer.MAX_VALUE);
  }

  /**
   * Like {@link #awaitingServer()}, but succeeds after {@code millis} if there is no verdict by
   * then, so that a form closes offline too. {@link Model#syncState} tells the two apart.
   */
  public ModelRequest awaitingServer(int millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("A wait cannot be " + millis + " ms. Use 0 or more.");
    }
    return vary(copy -> copy.verdictMillis = millis);
  }

  ModelRequest takingBack(Predicate<Throwable> failures) {
    return vary(copy -> copy.takesBack = failures);
  }

  /** Sends {@code json} to a server in place of the model's values. */
  public ModelRequest withBody(Json json) {
    return vary(copy -> copy.body = json);
  }

  /** Uses {@code other}: another store, or a variant with another URL, header, verb or order. */
  public ModelRequest via(Adapter other) {
    return vary(copy -> copy.adapter = other);
  }

  /** Validates the model as it would be with {@code values}, sets them and saves. */
  public Async<Void> save(Assignment<?>... values) {
    for (Assignment<?> value : values) {
      if (value.attribute.model != model) {
        throw new IllegalArgumentException(
            "Attribute \"" + value.attribute.name + "\" is not of the model being saved.");
      }
    }
    return new SyncSave(model, vary(copy -> copy.given = Arrays.asList(values))).run();
  }

  @SuppressWarnings("unchecked") // Only the member is added to the collection.
  <M extends Model> Async<Void> create(M member, Collection<M> collection) {
    ModelRequest creating = vary(copy -> copy.given = new ArrayList<>());
    creating.target = (Collection<Model>) collection;
    return new SyncSave(member, creating).run();
  }

  /** Like {@link Model#destroy}. */
  public Async<Void> destroy() {
    return new SyncDelete(model, this).run();
  }

  /** Like {@link Model#fetch}. Of the options, only {@link #via} bears on it. */
  public Async<Void> fetch() {
    return SyncRecordFetch.into(model, adapter);
  }

  private ModelRequest vary(Consumer<ModelRequest> change) {
    ModelRequest copy = new ModelRequest(model);
    copy.waits = waits;
    copy.patches = patches;
    copy.skipsRules = skipsRules;
    copy.rollsBack = rollsBack;
    copy.adapter = adapter;
    copy.body = body;
    copy.verdictMillis = verdictMillis;
    copy.takesBack = takesBack;
    change.accept(copy);
    return copy;
  }
}
