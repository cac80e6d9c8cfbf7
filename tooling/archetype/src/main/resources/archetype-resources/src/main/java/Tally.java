package ${package};

/** How many notes there are, and how many of them have a star. */
record Tally(int notes, int starred) {
  static Tally of(Iterable<Note> notes) {
    int all = 0;
    int starred = 0;
    for (Note note : notes) {
      all++;
      starred += note.starred.get() ? 1 : 0;
    }
    return new Tally(all, starred);
  }

  String text() {
    return switch (notes) {
      case 0 -> "";
      case 1 -> "1 note, " + starred + " starred";
      default -> notes + " notes, " + starred + " starred";
    };
  }
}
