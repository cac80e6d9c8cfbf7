package vertebra.model;

import vertebra.json.Json;

/**
 * What of one attribute is unsaved. An edit is open from when this page sets the attribute until
 * the store confirms the value. Values are JSON, and null stands for absent.
 */
final class AttributeEdit {
  private final Attribute<?> attribute;
  private boolean open;
  private Json saved;
  private Json base;

  AttributeEdit(Attribute<?> attribute) {
    this.attribute = attribute;
  }

  boolean isOpen() {
    return open;
  }

  /** What the store is known to hold. */
  Json saved() {
    return open ? saved : attribute.toJson();
  }

  /** The stored value that the user began from. An outbox finds a conflict by it. */
  Json base() {
    return open ? base : attribute.toJson();
  }

  /** This page is about to set the attribute. */
  void begin() {
    if (!open && !attribute.local) {
      open = true;
      saved = attribute.toJson();
      base = saved;
    }
  }

  /** The user began from {@code seen}, which is not what the store holds now. */
  void beginFrom(Json seen) {
    begin();
    base = seen;
  }

  /** The store has taken {@code sent}. The edit stays open if there is more to send. */
  void confirmed(Json sent, boolean queuedAgain) {
    saved = sent;
    base = sent;
    open = queuedAgain || !Attribute.same(attribute.toJson(), sent);
  }

  /** The store has come to hold {@code stored} by someone else's doing. The base stays. */
  void overtaken(Json stored) {
    saved = stored;
  }

  /** The value counts as saved from now on. */
  void drop() {
    open = false;
  }
}
