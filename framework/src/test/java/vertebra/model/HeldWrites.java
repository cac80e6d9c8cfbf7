package vertebra.model;

import static vertebra.model.Boats.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.state.Deferred;

/** An adapter whose writes go out one at a time, and wait for the test to answer them. */
final class HeldWrites implements Adapter {
  final List<Write> sent = new ArrayList<>();
  final List<Feed> feeds = new ArrayList<>();
  private final List<Deferred<Reply>> unanswered = new ArrayList<>();
  private Async<?> latest = Async.succeeded(null);

  void answer(String record) {
    unanswered.remove(0).succeed(Reply.of(json(record), Origin.SERVER));
  }

  void refuse(Throwable failure) {
    unanswered.remove(0).fail(failure);
  }

  Json lastBody() {
    return sent.get(sent.size() - 1).body();
  }

  @Override
  public Async<Page> list(Query query) {
    return Async.succeeded(Page.of(json("[]"), Origin.SERVER));
  }

  @Override
  public Async<Reply> read(String id) {
    return Async.succeeded(Reply.of(null, Origin.SERVER));
  }

  @Override
  public Async<Reply> write(Write write) {
    Deferred<Reply> reply = new Deferred<>();
    sent.add(write);
    unanswered.add(reply);
    return reply;
  }

  @Override
  public Subscription watch(Feed feed) {
    feeds.add(feed);
    return Subscription.of(() -> feeds.remove(feed));
  }

  @Override
  public <T> Async<T> inTurn(Supplier<Async<T>> step) {
    Deferred<Void> turn = new Deferred<>();
    Async<?> previous = latest;
    Async<T> result = turn.then(ready -> step.get());
    latest = result;
    previous.onDone(() -> turn.succeed(null));
    return result;
  }
}
