package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Clock;

/** One browser's Web Locks, for one name: granted later, in the order asked. */
public final class TabLocks {
  private final List<Runnable> line = new ArrayList<>();

  public Subscription request(Runnable granted) {
    Owner request = new Owner();
    Runnable grant = () -> request.own(Clock.current().after(0, granted));
    line.add(grant);
    if (line.size() == 1) {
      grant.run();
    }
    request.own(
        Subscription.of(
            () -> {
              boolean held = line.get(0) == grant;
              line.remove(grant);
              if (held && !line.isEmpty()) {
                line.get(0).run();
              }
            }));
    return request;
  }
}
