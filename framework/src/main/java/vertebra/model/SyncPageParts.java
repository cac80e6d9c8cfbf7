package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.state.Deferred;

/** Takes a long page a part at a time, and keeps the members that it has listed. */
final class SyncPageParts<M extends Model> {
  private final BiFunction<Json, Origin, List<M>> apply;
  private final Deferred<Page> result = new Deferred<>();
  private final List<M> listed = new ArrayList<>();
  private Page page;

  SyncPageParts(Page page, BiFunction<Json, Origin, List<M>> apply) {
    this.page = page;
    this.apply = apply;
  }

  /** Gives the page that was taken to its end. */
  Async<Page> takeAll() {
    pull();
    return result;
  }

  List<M> listed() {
    return listed;
  }

  /** Starts over with a newer answer, unless that has no records to tell of. */
  void switchTo(Page newer) {
    if (newer.nextPart == null && newer.records() == null) {
      return;
    }
    page = newer;
    listed.clear();
    if (newer.nextPart != null) {
      pull();
    } else {
      listed.addAll(apply.apply(newer.records(), newer.origin()));
      result.succeed(newer);
    }
  }

  private void pull() {
    Page pulled = page;
    Async<Void> taking =
        page.nextPart
            .get()
            .map(
                part -> {
                  take(pulled, part);
                  return null;
                });
    taking.onFailure(result::fail);
  }

  private void take(Page pulled, Json part) {
    if (pulled != page || result.isClosed()) {
      return;
    }
    if (part == null) {
      result.succeed(page);
    } else {
      listed.addAll(apply.apply(part, page.origin()));
      pull();
    }
  }
}
