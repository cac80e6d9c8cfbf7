package vertebra.server;

import java.util.List;
import java.util.Objects;
import vertebra.json.Json;

/** Answers "what changed in this collection since that cursor". */
record CatchUp(ChangeLog log, String path) {
  private static final int PAGE = 1000;

  /** Where to ask for the changes from now on. */
  String urlFromNow(Topic topic, Call call) {
    return url(topic, call, log.head());
  }

  Answer answer(Topic topic, Call call) {
    Caller caller = call.caller();
    Cursor since =
        log.find(Objects.requireNonNullElse(call.parameter("since"), ""), caller)
            .orElseThrow(CatchUp::gone);
    Cursor head = log.head();
    List<Logged> found = log.read(since, head, topic.name(), PAGE + 1).orElseThrow(CatchUp::gone);
    boolean more = found.size() > PAGE;
    List<Json> changes =
        found.stream()
            .limit(PAGE)
            .map(change -> change.seenBy(caller, topic))
            .filter(Objects::nonNull)
            .map(Logged::asElement)
            .toList();
    String next = url(topic, call, more ? found.get(PAGE - 1).cursor() : head);
    return Answer.of(
        200,
        Json.object()
            .put("changes", Json.array(changes))
            .put("next", next)
            .put("more", more)
            .build());
  }

  private String url(Topic topic, Call call, Cursor cursor) {
    return call.root() + path + "/" + topic.name() + "?since=" + cursor.textFor(call.caller());
  }

  private static Problem gone() {
    return new Problem(
        410,
        "The cursor is too old, or was not given to you by this server. Fetch the list again.");
  }
}
