package vertebra.server;

import vertebra.json.Json;

/**
 * A rule about who may see, or change, a record.
 *
 * <pre>{@code
 * Access rule = Access.namedIn("owner").or((caller, record) -> caller.hasRole("ROLE_ADMIN"));
 * }</pre>
 *
 * <p>It runs for each change and each listener, on threads that serve no request. So keep it quick,
 * and read the user from {@code caller} alone.
 */
@FunctionalInterface
public interface Access {
  /** Whether the rule lets {@code caller} at {@code record}. */
  boolean allows(Caller caller, Json record);

  /** Lets in everyone who can reach the API. */
  static Access everyone() {
    return Everyone.INSTANCE;
  }

  /** Lets in the user whose name is in this field of the record, alone or in an array. */
  static Access namedIn(String field) {
    return (caller, record) -> {
      Json names = record.get(field);
      Json name = Json.of(caller.name());
      return !caller.isAnonymous()
          && names != null
          && (names.isArray() ? names.elements().contains(name) : names.equals(name));
    };
  }

  /** Lets in whoever this rule or {@code other} does. */
  default Access or(Access other) {
    return (caller, record) -> allows(caller, record) || other.allows(caller, record);
  }
}
