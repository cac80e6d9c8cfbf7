package vertebra.route;

import vertebra.state.Async;

/**
 * A guard's answer.
 *
 * <pre>{@code
 * admin.guard(match -> user.isAdmin() ? Verdict.allow() : Verdict.redirect(login.address()));
 * account.guard(match -> Verdict.later(session.check().map(Verdict::allowIf)));
 * }</pre>
 */
public final class Verdict {
  final boolean allowed;
  final String redirect;
  final Async<Verdict> later;

  private Verdict(boolean allowed, String redirect, Async<Verdict> later) {
    this.allowed = allowed;
    this.redirect = redirect;
    this.later = later;
  }

  /** Lets the navigation go on to the next guard, or to its route. */
  public static Verdict allow() {
    return allowIf(true);
  }

  /** Keeps the user where they were, address included. No other route is tried. */
  public static Verdict deny() {
    return allowIf(false);
  }

  /** Allows if {@code condition} holds, and denies otherwise. */
  public static Verdict allowIf(boolean condition) {
    return new Verdict(condition, null, null);
  }

  /** Goes to {@code address} instead. The refused address leaves no entry in the history. */
  public static Verdict redirect(String address) {
    if (address == null) {
      throw new IllegalArgumentException("A redirect needs an address. To stay, use Verdict.deny.");
    }
    return new Verdict(false, address, null);
  }

  /**
   * Waits for {@code answer}, while the current route stays. If another navigation overtakes this
   * one, {@code answer} is cancelled. If it fails, the navigation is denied.
   */
  public static Verdict later(Async<Verdict> answer) {
    return new Verdict(false, null, answer);
  }
}
