package vertebra.manual;

import static vertebra.state.Batch.batch;
import static vertebra.state.Computed.computed;

import java.util.List;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Failures;
import vertebra.state.Job;
import vertebra.state.ManualClock;
import vertebra.state.Timer;
import vertebra.state.Value;
import vertebra.state.Variable;

/** The samples of the manual's pages on events, values and JSON. */
final class EventSamples extends Owner {
  static final EventType<String> SIGNED_IN = EventType.named("signedIn");

  static final Codec<Character> GRADE =
      Codec.of(
          json -> {
            if (json.asString().length() != 1) {
              throw JsonException.expected("one letter", json);
            }
            return json.asString().charAt(0);
          },
          grade -> Json.of(grade.toString()));

  private final Variable<String> banner = new Variable<>(null);

  void events() {
    Emitter bus = new Emitter();
    Subscription greeting = bus.on(SIGNED_IN, name -> banner.set("Hello, " + name));
    bus.fire(SIGNED_IN, "Ada");
    greeting.close();
  }

  void owners(Emitter bus) {
    Owner panel = new Owner();
    panel.own(bus.on(SIGNED_IN, banner::set));
    panel.own(Timer.every(60_000, () -> banner.set(null)));
    panel.close();
  }

  void values() {
    Variable<Integer> width = new Variable<>(3);
    Variable<Integer> height = new Variable<>(4);
    Value<Integer> area = computed(() -> width.get() * height.get());
    own(area.watch(squares -> banner.set(squares + " m²")));
    batch(
        () -> {
          width.set(5);
          height.set(6);
        });
  }

  void results(Async<Json> request) {
    own(request.map(reply -> reply.get("name").asString()))
        .onSuccess(name -> banner.set("Hello, " + name))
        .onFailure(failure -> banner.set(failure.getMessage()));

    own(Failures.onUnhandled(failure -> banner.set(failure.getMessage())));
  }

  void time(List<String> lines, List<Json> records) {
    own(Clock.current().after(3000, () -> banner.set(null)));

    Job parsing = own(Job.forEach(lines, line -> records.add(Json.parse(line))));
    Value<String> status = () -> Math.round(parsing.progress() * 100) + "%";
    own(status.watch(banner::set));

    ManualClock clock = new ManualClock();
    Subscription installed = clock.install();
    clock.advance(3000);
    installed.close();
  }

  String json() {
    Json boat = Json.parse("{\"name\": \"Tern\", \"crew\": [\"Ada\"]}");
    String skipper = boat.get("crew").elements().get(0).asString();
    String text = Json.object().putAll(boat).put("skipper", skipper).build().toString();
    return text;
  }
}
