package vertebra.simulation;

/** Runs tasks after a delay, but never out of order, as a socket or a database connection does. */
final class Lane {
  private final World world;
  private double last;

  Lane(World world) {
    this.world = world;
  }

  void after(double millis, Runnable task) {
    last = Math.max(last + 1e-3, world.clock.now() + millis);
    world.clock.after(last - world.clock.now(), task);
  }
}
