package vertebra.model;

/** Fills a model that was just constructed from another of its type, firing nothing. */
final class Copies {
  private Copies() {}

  /** The same record, with the same edits unsaved. */
  static <M extends Model> M copy(M blank, M original) {
    fill(blank, original, null);
    blank.unstored = original.unstored;
    for (Attribute<?> each : blank.attributes()) {
      Attribute<?> counterpart = original.attributeNamed(each.name);
      each.edited = counterpart.edited;
      each.saved = counterpart.saved;
      each.began = counterpart.began;
    }
    return blank;
  }

  /** A new record, which keeps any id that the constructor generated for it. */
  static <M extends Model> M duplicate(M blank, M original) {
    fill(blank, original, blank.idAttribute());
    return blank;
  }

  private static void fill(Model blank, Model original, Attribute<?> skipped) {
    if (blank.getClass() != original.getClass()) {
      throw new IllegalArgumentException(
          "Cannot copy "
              + original.describe()
              + " into "
              + blank.describe()
              + ". Pass the factory of the original's own class.");
    }
    original.idAttribute();
    for (Attribute<?> each : blank.attributes()) {
      if (each != skipped) {
        each.copyOf(original.attributeNamed(each.name)).fill();
      }
    }
    blank.unknownFields = original.unknownFields;
  }
}
