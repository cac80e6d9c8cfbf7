package vertebra.manual;

import elemental2.dom.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import vertebra.browser.HostPage;
import vertebra.browser.Rest;
import vertebra.browser.Upload;
import vertebra.event.Owner;
import vertebra.json.Json;
import vertebra.model.Adapter;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.LocalOnly;
import vertebra.model.Model;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.sync.Envelope;
import vertebra.sync.Http;
import vertebra.sync.NotFoundException;
import vertebra.sync.Paging;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;

/** The samples of the manual's pages on sync and REST. */
final class SyncSamples extends Owner {
  private final Variable<String> banner = new Variable<>(null);
  private final Variable<String> token = new Variable<>(null);

  static final class Boat extends Model {
    final Attribute<String> name = string("name").required();
    final Attribute<Integer> length = integer("length");
    final Attribute<Boolean> afloat = bool("afloat").initially(true);
  }

  void start() {
    var boats = new Collection<>(Boat::new, Rest.at("/api/boats"));
    boats.fetch();

    Boat boat = new Boat();
    boat.name.set("Tern");
    boats.create(boat);
    boat.length.set(9);
    boat.save().onFailure(e -> banner.set(e.getMessage()));
  }

  void options(Collection<Boat> boats, Boat boat) {
    boat.request().save(boat.name.to("Petrel"), boat.length.to(11));
    boat.request().waiting().patching().save(boat.length.to(12));
    boat.request().rollingBack().destroy();
    boats.create(new Boat(), request -> request.waiting().withoutValidating());
  }

  void skip(Boat boat) {
    LocalOnly.run(boat::destroy);
  }

  void query(Collection<Boat> boats) {
    boats.request().admitting(boat -> boat.afloat.get()).fetch(Query.all().where("afloat", "true"));
  }

  void shared() {
    RestAdapter api = Rest.defaults().withHost("https://api.example.org").withBearer(token::get);
    var boats = new Collection<>(Boat::new, api.at("boats"));
    var fleet = new Collection<>(Boat::new, api.withScope("fleets", "3").at("boats"));
    boats.fetch();
    fleet.request().via(api.atExactly("/archive/boats.json")).fetch();
  }

  RestAdapter csrf(RestAdapter api) {
    return api.withCurrentHeader("X-CSRF-Token", () -> HostPage.meta("csrf-token"));
  }

  void pages() {
    RestAdapter rest =
        Rest.at("/api/boats")
            .withEnvelope(Envelope.none().listIn("items").totalIn("meta.total"))
            .withPaging(Paging.byPage("page", "per_page", 20));
    var boats = new Collection<>(Boat::new, rest);
    boats.request().preload(Query.all(), rest.firstPage(HostPage.json("boats")));
    boats.fetchMore();
  }

  void action(RestAdapter rest, Boat boat) {
    rest.send(Request.of("POST", rest.url(boat.id(), "launch"))).then(response -> boat.fetch());
  }

  void upload(RestAdapter rest, Boat boat, File file) {
    Request post = rest.prepare(Request.of("POST", rest.url(boat.id(), "photo")));
    Upload upload = own(Upload.multipart(post, "photo", file));
    Value<String> percent = () -> Math.round(upload.progress() * 100) + "%";
    own(percent.watch(banner::set));
    upload.result().onSuccess(response -> boat.fetch());
  }

  Collection<Boat> fake() {
    Http server = request -> Async.succeeded(Response.of(200, "[{\"id\": 7, \"name\": \"Tern\"}]"));
    return new Collection<>(Boat::new, RestAdapter.over(server).at("/boats"));
  }

  static final class MapAdapter implements Adapter {
    private final Map<String, Json> records = new LinkedHashMap<>();
    private int made;

    @Override
    public Async<Page> list(Query query) {
      Json all = Json.array(new ArrayList<>(records.values()));
      return Async.succeeded(Page.of(all, Origin.STORAGE));
    }

    @Override
    public Async<Reply> read(String id) {
      return records.containsKey(id)
          ? Async.succeeded(Reply.of(records.get(id), Origin.STORAGE))
          : Async.failed(new NotFoundException(id));
    }

    @Override
    public Async<Reply> write(Write write) {
      String id = write.id() != null ? write.id() : "r" + ++made;
      if (write.kind() == Write.Kind.DELETE) {
        records.remove(id);
      } else {
        records.put(id, Json.object().put(write.idName(), id).putAll(write.record()).build());
      }
      return Async.succeeded(Reply.of(records.get(id), Origin.STORAGE));
    }
  }
}
