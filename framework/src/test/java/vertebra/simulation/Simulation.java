package vertebra.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vertebra.event.Owner;
import vertebra.internal.Jitter;
import vertebra.state.Failures;
import vertebra.sync.offline.internal.format.Parts;

/**
 * Runs devices and tabs against the model server, under faults that all follow from one seed.
 * {@code bin/simulate [--hashes] [COUNT [FIRST]]} runs many.
 */
public final class Simulation {
  private static final int STEPS = 32;
  private static final int MOST_TABS = 3;

  /** Longer than any delay, time-out, lease and back-off put together. */
  private static final double QUIET_MILLIS = 300_000;

  private final World world;
  private final User user;
  private final List<Device> devices = new ArrayList<>();

  private Simulation(World world) {
    this.world = world;
    user = new User(world);
  }

  public static void main(String[] arguments) {
    List<String> numbers = new ArrayList<>(Arrays.asList(arguments));
    boolean hashes = numbers.remove("--hashes");
    if (numbers.size() > 2 || !numbers.stream().allMatch(text -> text.matches("\\d{1,9}"))) {
      System.err.println("Usage: bin/simulate [--hashes] [COUNT [FIRST_SEED]], both whole numbers");
      System.exit(2);
    }
    int count = numbers.size() > 0 ? Integer.parseInt(numbers.get(0)) : 100_000;
    int first = numbers.size() > 1 ? Integer.parseInt(numbers.get(1)) : 0;
    Map<String, Integer> tally = new HashMap<>();
    for (int done = 1; done <= count; done++) {
      int seed = first + done - 1;
      World world = run(seed, Sabotage.NONE, tally);
      if (world.referee.verdict != null) {
        System.out.println(report(seed, world));
        System.exit(1);
      }
      if (hashes) {
        System.out.printf("%d %016x%n", seed, world.hashOfHistory());
      } else if (done % 1000 == 0) {
        System.out.println(done + " seeds");
      }
    }
    new TreeMap<>(tally).forEach((event, times) -> System.out.printf("%,12d  %s%n", times, event));
    System.out.printf("All %,d seeds passed.%n", count);
  }

  /** Runs one seed, counts its events in {@code tally}, and returns the world as it ended. */
  static World run(int seed, Sabotage sabotage, Map<String, Integer> tally) {
    World world = new World(seed, sabotage, tally);
    Owner scope = new Owner();
    scope.own(world.clock.install());
    scope.own(Failures.onUnhandled(world.referee::expectPassing));
    Jitter.drawFrom(world.random::nextDouble);
    Parts.setSize(world.partSize);
    try {
      new Simulation(world).play();
    } catch (RuntimeException e) {
      world.referee.expectPassing(new AssertionError(e));
    } finally {
      Jitter.drawFrom(null);
      Parts.setSize(0);
      scope.close();
    }
    return world;
  }

  static String report(int seed, World world) {
    return world.history()
        + "\n\nSeed "
        + seed
        + " failed. "
        + world.referee.verdict
        + "\nRepeat it with: bin/simulate 1 "
        + seed;
  }

  private void play() {
    for (int count = 1 + world.random.nextInt(3); devices.size() < count; ) {
      devices.add(new Device(world, String.valueOf((char) ('A' + devices.size()))));
    }
    for (int step = 0; step < STEPS && world.referee.verdict == null; step++) {
      step(world.pick(devices));
      world.clock.advance(0.1 + world.random.nextDouble() * world.pick(List.of(5, 200, 200, 5000)));
    }
    if (world.referee.verdict == null) {
      calm();
      judge();
    }
  }

  private void step(Device device) {
    if (device.tabs.isEmpty() || (device.tabs.size() < MOST_TABS && world.chance(0.08))) {
      device.open();
    } else if (device.online ? world.fault(0.06) : world.chance(0.2)) {
      device.setOnline(!device.online);
    } else if (world.fault(0.03)) {
      world.pick(device.tabs).crash("as the user closes it");
    } else if (world.fault(0.02)) {
      device.fillStorage();
      world.clock.after(world.delay(5000, 0.2), device::freeStorage);
    } else if (world.fault(0.015)) {
      world.note(device.name, "session expired", () -> "");
      device.session++;
    } else if (world.trouble(0.01)) {
      device.gateway.openPortal();
    } else {
      user.act(world.pick(device.tabs));
    }
  }

  /** Ends the faults, and has the user deal with all that is set aside. */
  private void calm() {
    world.note("all", "faults stop", () -> "");
    world.hostility = 0;
    for (Device device : devices) {
      device.freeStorage();
      device.setOnline(true);
    }
    for (int round = 0;
        round < 4 * STEPS
            && world.referee.verdict == null
            && (round < 2 || tabs().stream().anyMatch(tab -> tab.outbox.size() > 0));
        round++) {
      devices.stream().filter(device -> device.tabs.isEmpty()).forEach(Device::open);
      world.clock.advance(QUIET_MILLIS);
      tabs().forEach(user::attend);
    }
    world.clock.advance(QUIET_MILLIS);
  }

  private void judge() {
    world.referee.checkEveryWrite();
    // Tabs with live updates must have caught up by themselves.
    tabs().stream().filter(tab -> tab.device.live).forEach(world.referee::checkEqualsServer);
    for (Tab tab : tabs()) {
      tab.signIn();
      tab.fetch();
    }
    world.clock.advance(QUIET_MILLIS);
    tabs().forEach(world.referee::checkEqualsServer);
    // What is stored must equal the server too, as a new tab with no network shows.
    tabs().forEach(tab -> tab.crash("at the end"));
    for (Device device : devices) {
      device.online = false;
      device.open();
    }
    world.clock.advance(400);
    tabs().forEach(world.referee::checkEqualsServer);
    tabs().forEach(Tab::close);
  }

  private List<Tab> tabs() {
    List<Tab> tabs = new ArrayList<>();
    devices.forEach(device -> tabs.addAll(device.tabs));
    return tabs;
  }
}
