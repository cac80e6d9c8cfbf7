package todos;

import vertebra.model.Attribute;
import vertebra.model.Model;

/** One thing to do. */
final class Todo extends Model {
  final Attribute<String> title = string("title").initially("");
  final Attribute<Boolean> completed = bool("completed").initially(false);

  boolean isDone() {
    return completed.hasValue() && completed.get();
  }
}
