package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Clock;

/** One browser's Web Locks: granted later, in the order asked. */
public final class TabLocks {
  private final Map<String, List<Runnable>> lines = new HashMap<>();

  public Subscription request(String name, Runnable granted) {
    List<Runnable> line = lines.computeIfAbsent(name, absent -> new ArrayList<>());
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
