package vertebra.model;

/** A member whose key has changed, and the key that it had. */
final class KeyChange {
  final Model member;
  final String formerKey;

  KeyChange(Model member, String formerKey) {
    this.member = member;
    this.formerKey = formerKey;
  }
}
