package vertebra.model;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import vertebra.json.Codecs;
import vertebra.json.Json;

/** An attribute that holds a list of models. */
final class AttributeNestedList<M extends Model> extends AttributeNesting<List<M>, M> {
  AttributeNestedList(Model model, String name, Supplier<M> factory) {
    super(model, name, Codecs.list(codecOf(factory)), factory);
  }

  @Override
  List<M> partsOf(List<M> holder) {
    return holder;
  }

  @Override
  String stepTo(int index) {
    return "[" + index + "].";
  }

  @Override
  List<M> rebuild(Json json) {
    return map(json.elements(), this::rebuildPart);
  }

  @Override
  List<M> copy(List<M> original) {
    return map(original, this::copyPart);
  }

  @Override
  Json forSending(Json json) {
    return readOnly || json == null || json.isNull()
        ? super.forSending(json)
        : Json.array(map(json.elements(), this::partForSending));
  }

  /** Nothing says which element of a changed list is which, so the new list replaces the old. */
  @Override
  boolean updateInPlace(List<M> wanted, AttributeChange changes) {
    return false;
  }

  private static <A, B> List<B> map(List<A> from, Function<A, B> convert) {
    return Collections.unmodifiableList(from.stream().map(convert).collect(Collectors.toList()));
  }
}
