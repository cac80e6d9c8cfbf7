package vertebra.browser;

import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.route.internal.Root;

/** Tells a history's features how the user came to each entry, before its routes run. */
final class Arrivals extends Emitter {
  static final EventType<Arrival> ARRIVED = EventType.named("arrived");

  private String lastAddress;
  private double lastPosition;

  Arrivals(String address, double position) {
    lastAddress = address;
    lastPosition = position;
  }

  void announce(String address, double position, boolean fresh, boolean silent) {
    Arrival arrival = new Arrival();
    arrival.formerAddress = lastAddress;
    arrival.formerPosition = lastPosition;
    arrival.address = address;
    arrival.position = position;
    arrival.fresh = fresh;
    arrival.silent = silent;
    lastAddress = address;
    lastPosition = position;
    fire(ARRIVED, arrival);
  }

  /** Makes the next arrival a first one again. */
  void forget() {
    lastAddress = null;
  }

  /** One change of the current entry. */
  static final class Arrival {
    /** Null when routing starts. */
    String formerAddress;

    double formerPosition;
    String address;
    double position;

    /** False when the user has returned to an entry, by Back, Forward or reload. */
    boolean fresh;

    boolean silent;

    boolean isFirst() {
      return formerAddress == null;
    }

    boolean changesPath() {
      return !isFirst() && !path(address).equals(path(formerAddress));
    }

    private static String path(String address) {
      return address.substring(0, Root.pathEnd(address));
    }
  }
}
