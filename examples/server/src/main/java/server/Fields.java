package server;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;
import vertebra.model.Attribute;
import vertebra.model.Model;

/** Decides what of a request's JSON is stored, with the model class that the browser runs. */
final class Fields {
  private static final Set<String> SERVERS_OWN = Set.of("id", "version", "created_at");

  /** No-break spaces too, which come with pasted text. The look-behind keeps this linear. */
  private static final Pattern SPACES_AROUND = Pattern.compile("(?U)^\\s++|(?<!\\s)\\s++\\z");

  private Fields() {}

  /** The fields of {@code body} that the model declares, or a 422 that names each one at fault. */
  static Json validated(Resource resource, Json body) {
    Model model = resource.model().get();
    Map<String, String> errors = new LinkedHashMap<>();
    for (Attribute<?> attribute : model.attributes()) {
      String name = attribute.name();
      if (body.get(name) != null && !SERVERS_OWN.contains(name)) {
        try {
          model.set(Json.object().put(name, tidied(resource, name, body.get(name))).build());
        } catch (JsonException wrongType) {
          errors.put(name, "Has the wrong type: " + wrongType.problem() + ".");
        }
      }
    }
    model.validate();
    model.errors().forEach(errors::putIfAbsent);
    if (!errors.isEmpty()) {
      throw Refusal.invalid(errors);
    }
    return model.toJson();
  }

  /** Nulls for the fields of {@code record}. Clients merge, so a field left out would live on. */
  static Json cleared(Json record) {
    JsonBuilder nulls = Json.object();
    record.forEach((name, value) -> nulls.put(name, Json.ofNull()));
    return nulls.build();
  }

  /** Text without the spaces around it. A blank foreign key, as from an empty select, is none. */
  private static Json tidied(Resource resource, String name, Json value) {
    if (!value.isString()) {
      return value;
    }
    String text = SPACES_AROUND.matcher(value.asString()).replaceAll("");
    boolean isKey = resource.parent() != null && resource.parent().key().equals(name);
    return isKey && text.isEmpty() ? Json.ofNull() : Json.of(text);
  }
}
