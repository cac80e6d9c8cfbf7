package rows;

import vertebra.model.Attribute;
import vertebra.model.Model;

/** One line of the table. Its number never changes, and its label can. */
class Row extends Model {
  private final int number;
  final Attribute<String> label = string("label");

  Row(int number, String text) {
    this.number = number;
    label.initially(text);
  }

  /** What the first column shows. */
  String caption() {
    return "" + number;
  }
}
