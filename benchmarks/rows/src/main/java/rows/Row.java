package rows;

import vertebra.model.Attribute;
import vertebra.model.Model;

/** One line of the table. */
final class Row extends Model {
  final Attribute<Integer> number = integer("id");
  final Attribute<String> label = string("label");
  final Attribute<Boolean> selected = bool("selected").local();

  Row(int id, String text) {
    number.initially(id);
    label.initially(text);
  }
}
