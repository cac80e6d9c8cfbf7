package shared;

import java.util.List;

public record Money(long cents, String currency, List<String> notes) implements Comparable<Money> {
  public static final Money ZERO = new Money(0);

  @interface GwtIncompatible {}

  public Money(long cents) {
    this(cents, "EUR", List.of());
  }

  @GwtIncompatible
  public Thread worker() {
    return switch (currency) {
      default -> new Thread();
    };
  }

  @GwtIncompatible
  record Job(Thread thread) {}

  @Override
  public int compareTo(Money other) {
    return Long.compare(cents, other.cents);
  }
}
