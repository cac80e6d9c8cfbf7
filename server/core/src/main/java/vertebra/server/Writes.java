package vertebra.server;

import java.util.Set;
import java.util.regex.Pattern;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;

/** Carries out the POST, PUT, PATCH and DELETE of one resource, inside a transaction. */
record Writes(Records records) {
  private static final Set<String> SERVERS_OWN = Set.of("id", "version", "created_at");

  /** No-break spaces too, which come with pasted text. The look-behind keeps this linear. */
  private static final Pattern SPACES_AROUND = Pattern.compile("(?U)^\\s++|(?<!\\s)\\s++\\z");

  Answer create(Call call) {
    Json record = records.create(fields(call.json(), call), call.caller());
    return Reads.answer(201, record)
        .withHeader("Location", call.root() + records.topic.path() + "/" + Records.idOf(record));
  }

  /** PUT clears the fields that it leaves out, and PATCH keeps them. */
  Answer update(Call call, String id) {
    Json former = matching(call, id);
    boolean keeping = call.method().equals("PATCH");
    JsonBuilder whole = Json.object();
    // Clients merge, so a field that was left out of the record would live on in them.
    former.forEach((name, value) -> whole.put(name, keeping ? value : Json.ofNull()));
    Json fields = fields(whole.putAll(call.json()).build(), call);
    return Reads.answer(200, records.update(former, fields, call.caller()));
  }

  Answer delete(Call call, String id) {
    records.delete(matching(call, id));
    return Answer.of(204);
  }

  private Json matching(Call call, String id) {
    Json record = records.take(id, call.caller());
    Versions.require(call.header("If-Match"), Records.versionOf(record));
    return record;
  }

  private Json fields(Json body, Call call) {
    JsonBuilder tidy = Json.object();
    body.forEach((name, value) -> tidy.put(name, tidied(name, value)));
    return owned(Models.validated(records.resource.model, owned(tidy.build(), call)), call);
  }

  /** Without what the server sets, and with the caller as any owner. */
  private Json owned(Json fields, Call call) {
    JsonBuilder kept = Json.object();
    fields.forEach((name, value) -> kept.put(name, SERVERS_OWN.contains(name) ? null : value));
    String owner = records.resource.ownerField;
    return (owner == null ? kept : kept.put(owner, call.caller().name())).build();
  }

  /** Text without the spaces around it. A blank foreign key, as from an empty select, is none. */
  private Json tidied(String name, Json value) {
    if (!value.isString()) {
      return value;
    }
    String text = SPACES_AROUND.matcher(value.asString()).replaceAll("");
    Resource.Parent parent = records.resource.parent;
    boolean isKey = parent != null && parent.key().equals(name);
    return isKey && text.isEmpty() ? Json.ofNull() : Json.of(text);
  }
}
