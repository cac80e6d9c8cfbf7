package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import vertebra.json.Json;

/** An attribute that holds one model. */
final class AttributeNestedModel<M extends Model> extends AttributeNesting<M, M> {
  AttributeNestedModel(Model model, String name, Supplier<M> factory) {
    super(model, name, codecOf(factory), factory);
  }

  @Override
  List<M> partsOf(M holder) {
    return List.of(holder);
  }

  @Override
  String stepTo(int index) {
    return ".";
  }

  @Override
  M rebuild(Json json) {
    return rebuildPart(json);
  }

  @Override
  M copy(M original) {
    return copyPart(original);
  }

  @Override
  Json forSending(Json json) {
    return readOnly || json == null ? null : partForSending(json);
  }

  @Override
  boolean updateInPlace(M wanted, AttributeChange changes) {
    if (wanted.getClass() != value.getClass()) {
      return false;
    }
    wanted.idAttribute();
    List<Assignment<?>> values = new ArrayList<>();
    for (Attribute<?> each : value.attributes()) {
      if (!each.local) {
        values.add(each.copyOf(wanted.attributeNamed(each.name)));
      }
    }
    value.setUnknown(wanted.unknownFields);
    AttributeChange inner = AttributeChange.begin(value, values, changes.origin);
    changes.then(inner::finish);
    return true;
  }
}
