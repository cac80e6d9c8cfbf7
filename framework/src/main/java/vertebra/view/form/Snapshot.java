package vertebra.view.form;

import elemental2.dom.Element;
import java.util.ArrayList;
import java.util.List;
import vertebra.json.Json;
import vertebra.model.Assignment;
import vertebra.model.Attribute;
import vertebra.model.Model;

/** Copies values between a form and a model once, by control name. */
final class Snapshot {
  private Snapshot() {}

  static boolean read(Element root, Model model) {
    List<Control> all = Control.within(root);
    List<Assignment<?>> assignments = new ArrayList<>();
    boolean converted = true;
    for (Attribute<?> attribute : model.attributes()) {
      List<Control> group = named(attribute, all);
      List<Control> controls = enabled(Conversion.withoutFallbacks(group));
      if (!controls.isEmpty()) {
        try {
          collect(attribute, controls.get(0), enabled(group), assignments);
          attribute.setError(null);
        } catch (UnconvertibleText e) {
          attribute.setError(controls.get(0).explain(e));
          converted = false;
        }
      }
    }
    model.set(assignments.toArray(new Assignment<?>[0]));
    return converted;
  }

  static void fill(Element root, Model model) {
    List<Control> controls = Control.within(root);
    model.attributes().forEach(attribute -> show(attribute, named(attribute, controls)));
  }

  private static <T> void collect(
      Attribute<T> attribute,
      Control first,
      List<Control> controls,
      List<Assignment<?>> assignments) {
    Conversion<T> conversion = new Conversion<>(attribute.codec());
    if (!conversion.isShowing(first, conversion.encode(attribute.get()))) {
      Json json = conversion.read(controls);
      if (json != null) {
        assignments.add(attribute.to(conversion.decode(json)));
      }
    }
  }

  private static <T> void show(Attribute<T> attribute, List<Control> controls) {
    Conversion<T> conversion = new Conversion<>(attribute.codec());
    conversion.show(conversion.encode(attribute.get()), controls);
  }

  private static List<Control> enabled(List<Control> controls) {
    return Control.those(controls, control -> !control.isDisabled());
  }

  private static List<Control> named(Attribute<?> attribute, List<Control> controls) {
    return Control.those(controls, control -> control.name().equals(attribute.name()));
  }
}
