package vertebra.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.TreeSet;

/**
 * A place in the change log: just after the change {@code id} of a round.
 *
 * <p>Its text names the round by a random token, so that a cursor from a database since replaced or
 * restored is never taken for ours. It ends in a mark of the caller, since with another name or
 * other roles they would see other records, and have to list them again.
 */
record Cursor(long round, String token, long id) {
  String textFor(Caller caller) {
    return token + "." + id + markOf(caller);
  }

  boolean isBefore(Cursor other) {
    return round < other.round || (round == other.round && id < other.id);
  }

  static String markOf(Caller caller) {
    if (caller.isAnonymous() && caller.roles().isEmpty()) {
      return "";
    }
    String who = caller.name() + "\n" + String.join("\n", new TreeSet<>(caller.roles()));
    return "." + Texts.hash(who.getBytes(UTF_8)).substring(0, 10);
  }
}
