package vertebra.it.generator;

/** A field of the library's base class, and who may give it a value. */
record Field(String name, Type type, Writers writers) {
  enum Type {
    INT("int", "0"),
    FLAG("boolean", "false"),
    TEXT("String", "null"),
    BOXED_FLAG("Boolean", "false");

    final String java;

    /** A value that is the default, or could be taken for it. */
    final String blank;

    Type(String java, String blank) {
      this.java = java;
      this.blank = blank;
    }
  }

  enum Writers {
    NO_ONE,
    ANYONE_WITH_A_BLANK,
    THE_APP,
    ANYONE
  }
}
