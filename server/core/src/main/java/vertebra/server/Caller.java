package vertebra.server;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Who makes a request. Keys belong to the name, and a cursor to the name and the roles together.
 *
 * <pre>{@code
 * Caller ada = Caller.named("ada").withRoles(List.of("ROLE_EDITOR"));
 * }</pre>
 */
public final class Caller {
  private static final Caller ANONYMOUS = new Caller("", List.of());

  private final String name;
  private final Set<String> roles;

  private Caller(String name, Collection<String> roles) {
    this.name = name;
    this.roles = Set.copyOf(roles);
  }

  /** Anyone who is not signed in. All of them share one set of keys. */
  public static Caller anonymous() {
    return ANONYMOUS;
  }

  /** The user with this name, which must be theirs alone and must not change. */
  public static Caller named(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("A caller's name is empty. Use Caller.anonymous().");
    }
    return new Caller(name, List.of());
  }

  /** The same user, with these roles and no others. */
  public Caller withRoles(Collection<String> newRoles) {
    return new Caller(name, newRoles);
  }

  /** The user's name, which is empty for the anonymous caller. */
  public String name() {
    return name;
  }

  /** Whether nobody is signed in. */
  public boolean isAnonymous() {
    return name.isEmpty();
  }

  /** The roles, spelled as they were given. */
  public Set<String> roles() {
    return roles;
  }

  /** Whether {@link #roles} has this one. */
  public boolean hasRole(String role) {
    return roles.contains(role);
  }
}
