package vertebra.route;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Subscription;

/**
 * A history that neither writes nor watches the browser's URL: for tests, and for a widget that has
 * routes of its own.
 *
 * <pre>{@code
 * MemoryHistory history = new MemoryHistory();
 * Router router = new Router(history);
 * router.start();
 * router.navigate("contacts/7");
 * history.back();
 * }</pre>
 */
public final class MemoryHistory extends History {
  private final ArrayList<String> entries = new ArrayList<>();
  private int index;

  /** A history that starts at the home address. */
  public MemoryHistory() {
    this("");
  }

  /** A history that starts at {@code address}. */
  public MemoryHistory(String address) {
    entries.add(Addresses.normalize(address));
  }

  /** Goes to the previous entry, if there is one, as the Back button does. */
  public void back() {
    move(-1);
  }

  /** Goes to the next entry, if there is one. */
  public void forward() {
    move(1);
  }

  /** A copy of the entries' addresses, oldest first. */
  public List<String> entries() {
    return new ArrayList<>(entries);
  }

  @Override
  protected String read() {
    return entries.get(index);
  }

  @Override
  protected void write(String address, boolean replace) {
    if (replace) {
      entries.set(index, address);
      return;
    }
    index++;
    while (entries.size() > index) {
      entries.remove(entries.size() - 1);
    }
    entries.add(address);
  }

  @Override
  protected String link(String address) {
    return "#/" + address;
  }

  @Override
  protected double position() {
    return index;
  }

  @Override
  protected void move(int steps) {
    if (index + steps >= 0 && index + steps < entries.size()) {
      index += steps;
      moved();
    }
  }

  @Override
  protected Subscription listen() {
    return Subscription.of(() -> {});
  }
}
