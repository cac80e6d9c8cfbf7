package vertebra.model;

import vertebra.json.Json;

/** One attribute of a draft on its way to the original, with what it takes to bring it back. */
final class AttributeDraftEdit {
  private final Attribute<?> own;
  private final Attribute<?> target;

  /** The edit, as it goes to each of the two. */
  final Assignment<?> forOriginal;

  private final Assignment<?> forCopy;

  /** The value that the user began from, and whether another has come since. */
  private final Json began;

  private final boolean isOvertaken;

  // The original as it was.
  private final Json formerValue;
  private final boolean wasUnsaved;
  private final Json formerlyBegan;

  AttributeDraftEdit(Attribute<?> own, Attribute<?> target) {
    this.own = own;
    this.target = target;
    forOriginal = target.copyOf(own);
    forCopy = own.copyOf(own);
    began = own.edit().base();
    isOvertaken = !Attribute.same(began, own.savedJson());
    formerValue = target.toJson();
    wasUnsaved = target.differsFromSaved();
    formerlyBegan = target.edit().base();
  }

  /** The user has not seen the value that came meanwhile, and an outbox must find the clash. */
  void keepStart() {
    if (isOvertaken) {
      target.edit().beginFrom(began);
    }
  }

  /** Ends the edit of a save that waited, unless the user has typed on. */
  void forgetIfUnchanged() {
    if (own.hasJson(forCopy.toJson())) {
      AttributeChange changes = AttributeChange.begin(own.copyOf(target), Origin.SERVER);
      own.edit().drop();
      own.model.notifyObservers();
      changes.finish();
    }
  }

  /** Gives the original what it held before, if it still holds this edit unsaved. */
  void undoInOriginal() {
    if (target.isEdited() && target.hasJson(forOriginal.toJson())) {
      Assignment<?> former = target.restore(wasUnsaved ? formerValue : target.savedJson());
      AttributeChange changes = AttributeChange.begin(former, Origin.SERVER);
      restoreStart(wasUnsaved);
      changes.finish();
    }
  }

  /**
   * Makes this an edit of the draft again, if the original has lost it and the user has no other.
   */
  void redoInCopy() {
    if (!own.local && !own.differsFromSaved() && !target.hasJson(forOriginal.toJson())) {
      AttributeChange.apply(forCopy);
      own.edit().beginFrom(isOvertaken ? began : own.edit().base());
    }
  }

  /** Undoes {@link #keepStart} after a save that waited, and so never set the original. */
  void dropStart() {
    if (isOvertaken) {
      restoreStart(target.differsFromSaved());
    }
  }

  private void restoreStart(boolean unsaved) {
    if (unsaved) {
      target.edit().beginFrom(formerlyBegan);
    } else {
      target.edit().drop();
    }
  }
}
