package vertebra.sync;

import java.util.LinkedHashMap;
import java.util.Map;
import vertebra.internal.Texts;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Reply;
import vertebra.state.Async;
import vertebra.sync.internal.Answers;
import vertebra.sync.internal.Urls;

/**
 * Lists a collection by what has changed, where the server can tell: from its change log, or by a
 * conditional request. A mark holds the list's URL, and the log's or else the list's ETag.
 */
final class CatchUp {
  private static final String LOG = "Vertebra-Changes";

  private final Exchanges exchanges;
  private final Replies replies;
  private final Request list;
  private final String page;
  private final Map<String, Reply> changes = new LinkedHashMap<>();

  /** {@code list} asks for all of {@code page}, which is null for the first. */
  CatchUp(Exchanges exchanges, Replies replies, Request list, String page) {
    this.exchanges = exchanges;
    this.replies = replies;
    this.list = list;
    this.page = page;
  }

  /** {@code mark} may be null. */
  Async<Page> since(String mark) {
    String[] parts = mark == null ? null : Texts.split(mark, "\n");
    if (parts == null || parts.length != 3 || !parts[0].equals(list.url())) {
      return download(list);
    }
    if (parts[1].equals(LOG)) {
      // A log that has lost our place, or is gone, is no reason to go without the list.
      return readLog(parts[2])
          .recover(e -> Answers.isGeneral(e) ? Async.failed(e) : download(list));
    }
    return download(list.withHeader("If-None-Match", parts[2]))
        .recover(
            e ->
                e instanceof StatusException && ((StatusException) e).status() == 304
                    ? Async.succeeded(Page.of(null, Origin.SERVER).withMark(mark))
                    : Async.failed(e));
  }

  private Async<Page> download(Request request) {
    return exchanges.run(
        () -> request,
        (sent, response) ->
            replies.page(page, response.json(), response).withMark(markOf(response)));
  }

  private String markOf(Response response) {
    String log = response.header(LOG);
    String tag = response.header("ETag");
    if (log != null && !log.trim().isEmpty()) {
      return list.url() + "\n" + LOG + "\n" + Endpoint.follow(list.url(), log.trim());
    }
    // Another origin may not allow the header. The browser's own cache can still ask there.
    boolean conditional =
        tag != null && list.method().equals("GET") && Urls.origin(list.url()).isEmpty();
    return conditional ? list.url() + "\nETag\n" + tag : null;
  }

  private Async<Page> readLog(String url) {
    return exchanges
        .run(() -> Request.of("GET", url), (sent, response) -> take(response.json()))
        .then(
            answer -> {
              String next = Endpoint.follow(url, Envelope.text(answer, "next"));
              boolean more = Json.of(true).equals(answer.get("more"));
              if (more && next.equals(url)) {
                throw new JsonException(
                    "The change log has more to tell, but names the same place.");
              }
              return more
                  ? readLog(next)
                  : Async.succeeded(
                      Page.ofChanges(changes).withMark(list.url() + "\n" + LOG + "\n" + next));
            });
  }

  private Json take(Json answer) {
    if (Envelope.text(answer, "next") == null || answer.get("changes") == null) {
      throw new JsonException("a change log needs \"changes\" and \"next\".");
    }
    for (Json change : answer.get("changes").elements()) {
      String id = RecordIds.of(change, "id");
      Json record = id == null ? null : change.get("record");
      boolean deleted = id != null && Json.of(true).equals(change.get("deleted"));
      if (!deleted && (record == null || !record.isObject())) {
        throw JsonException.expected(
            "a change with an id, and a record unless it is deleted", change);
      }
      changes.put(id, replies.toChange(deleted ? null : record, Envelope.text(change, "version")));
    }
    return answer;
  }
}
