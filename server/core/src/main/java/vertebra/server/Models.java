package vertebra.server;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Adapter;
import vertebra.model.Attribute;
import vertebra.model.Model;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.Deferred;

/**
 * Checks a request's JSON with the model class that the browser runs.
 *
 * <pre>{@code
 * Note note = Model.fromJson(Note::new, Models.validated(Note::new, call.json()));
 * }</pre>
 */
public final class Models {
  private Models() {}

  /**
   * The fields of {@code body} that a client may write, with the model's defaults: those that it
   * declares, and not as local or read-only. Throws a 422 that names each field at fault.
   */
  public static Json validated(Supplier<? extends Model> factory, Json body) {
    Model model = factory.get();
    Map<String, String> errors = new LinkedHashMap<>();
    for (Attribute<?> attribute : model.attributes()) {
      String name = attribute.name();
      if (body.get(name) != null) {
        try {
          model.set(Json.object().put(name, body.get(name)).build());
        } catch (JsonException wrongType) {
          errors.put(name, "Has the wrong type: " + wrongType.problem() + ".");
        }
      }
    }
    model.validate();
    model.errors().forEach(errors::putIfAbsent);
    if (!errors.isEmpty()) {
      throw Problem.invalid(errors);
    }
    return Sent.by(model);
  }

  /** Finds what a browser would send of a model, by saving it to nowhere. */
  private static final class Sent implements Adapter {
    private Json body;

    static Json by(Model model) {
      Sent sent = new Sent();
      model.request().via(sent).withoutValidating().save();
      return sent.body;
    }

    @Override
    public Async<Reply> write(Write write) {
      body = write.body();
      return new Deferred<>();
    }

    @Override
    public Async<Page> list(Query query) {
      throw new UnsupportedOperationException("A save lists nothing.");
    }

    @Override
    public Async<Reply> read(String id) {
      throw new UnsupportedOperationException("A save reads nothing.");
    }
  }
}
