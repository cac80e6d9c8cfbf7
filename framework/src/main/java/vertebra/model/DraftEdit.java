package vertebra.model;

import vertebra.json.Json;

/** One attribute of a draft on its way to the original, with what it takes to bring it back. */
final class DraftEdit {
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

  DraftEdit(Attribute<?> own, Attribute<?> target) {
    this.own = own;
    this.target = target;
    forOriginal = target.copyOf(own);
    forCopy = own.copyOf(own);
    began = own.began;
    isOvertaken = !own.local && !Attribute.same(own.began, own.saved);
    formerValue = target.toJson();
    wasUnsaved = target.differsFromSaved();
    formerlyBegan = target.began;
  }

  /** The user has not seen the value that came meanwhile, and an outbox must find the clash. */
  void keepStart() {
    if (isOvertaken) {
      target.markEdited();
      target.began = began;
    }
  }

  /** Ends the edit of a save that waited, unless the user has typed on. */
  void forgetIfUnchanged() {
    if (own.hasJson(forCopy.toJson())) {
      Changes changes = Changes.begin(own.copyOf(target), Origin.SERVER);
      own.edited = false;
      own.model.notifyObservers();
      changes.finish();
    }
  }

  /** Gives the original what it held before, if it still holds this edit unsaved. */
  void undoInOriginal() {
    if (target.edited && target.hasJson(forOriginal.toJson())) {
      Assignment<?> former = target.restore(wasUnsaved ? formerValue : target.saved);
      Changes changes = Changes.begin(former, Origin.SERVER);
      target.edited = wasUnsaved;
      target.began = formerlyBegan;
      changes.finish();
    }
  }

  /**
   * Makes this an edit of the draft again, if the original has lost it and the user has no other.
   */
  void redoInCopy() {
    if (!own.local && !own.differsFromSaved() && !target.hasJson(forOriginal.toJson())) {
      Changes.apply(forCopy);
      own.began = isOvertaken ? began : own.began;
    }
  }

  /** Undoes {@link #keepStart} after a save that waited, and so never set the original. */
  void dropStart() {
    if (isOvertaken) {
      target.edited = target.differsFromSaved();
      target.began = formerlyBegan;
    }
  }
}
