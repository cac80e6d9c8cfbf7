package vertebra.simulation;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import vertebra.state.ManualClock;
import vertebra.sync.offline.ModelServer;

/** What everything in one run shares: its chance, its clock, its server and its history. */
final class World {
  final ManualClock clock = new ManualClock();
  final ModelServer server = new ModelServer();
  final Referee referee = new Referee(this);
  final Traffic traffic = new Traffic(this);
  final Sabotage sabotage;
  final Random random;
  final Broadcast broadcast;
  final Personality personality;

  /** How many records make a list long, so that it comes in parts; or 0 for the usual number. */
  final int partSize;

  /** The chance behind what is not our own server. */
  final Random quirks;

  /** Scales the chance of every fault. It differs from seed to seed, and ends at zero. */
  double hostility;

  private final List<Supplier<String>> history = new ArrayList<>();
  private final Map<String, Integer> tally;

  World(long seed, Sabotage sabotage, Map<String, Integer> tally) {
    // Neighbouring seeds would otherwise begin with nearly the same number.
    random = new Random(new java.util.SplittableRandom(seed).nextLong());
    quirks = new Random(new java.util.SplittableRandom(~seed).nextLong());
    this.sabotage = sabotage;
    this.tally = tally;
    hostility = random.nextDouble() * 2;
    partSize = quirk(0.5) ? 1 + quirks.nextInt(3) : 0;
    broadcast = new Broadcast(this);
    personality = new Personality(this);
    server.onChange =
        change -> {
          note("server", "commit", () -> change.collection + "/" + change.id + " " + change.after);
          referee.committed(change);
          broadcast.publish(change);
        };
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  boolean fault(double probability) {
    return chance(probability * hostility);
  }

  boolean quirk(double probability) {
    return quirks.nextDouble() < probability;
  }

  /** Like {@link #fault}, among the quirks. */
  boolean trouble(double probability) {
    return quirk(probability * hostility);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Usually up to {@code usual}, but now and then longer than any time-out or lease. */
  double delay(double usual, double chanceOfStall) {
    return random.nextDouble() * (fault(chanceOfStall) ? 45_000 : fault(0.1) ? 30 * usual : usual);
  }

  /** Adds a line to the history, and counts it under {@code event}. */
  void note(Object who, String event, Supplier<String> detail) {
    double time = clock.now();
    tally.merge(event, 1, Integer::sum);
    history.add(() -> String.format("%11.2f  %-6s %s %s", time, who, event, detail.get()));
  }

  String history() {
    return history.stream().map(Supplier::get).collect(java.util.stream.Collectors.joining("\n"));
  }

  /** Equal for two runs that did the same things at the same times. */
  long hashOfHistory() {
    return java.util
        .UUID
        .nameUUIDFromBytes(history().getBytes(StandardCharsets.UTF_8))
        .getLeastSignificantBits();
  }
}
