package vertebra.sync;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import vertebra.event.Owner;
import vertebra.json.Json;
import vertebra.model.Adapter;
import vertebra.model.Collection;
import vertebra.state.Async;
import vertebra.state.Failures;
import vertebra.state.ManualClock;

/** A manual clock, and a check that each reported failure was expected. */
public abstract class MemoFixture {
  final ManualClock clock = new ManualClock();
  final Owner owner = new Owner();
  private final List<Throwable> reported = new ArrayList<>();

  @Before
  public void installClock() {
    owner.own(clock.install());
    owner.own(Failures.onUnhandled(reported::add));
  }

  @After
  public void nothingElseWasReported() {
    List<Throwable> left = takeReported();
    owner.close();
    assertEquals(List.of(), left);
  }

  List<Throwable> takeReported() {
    clock.advance(0);
    List<Throwable> taken = new ArrayList<>(reported);
    reported.clear();
    return taken;
  }

  Collection<Memo> open(Adapter adapter) {
    Collection<Memo> memos = owner.own(new Collection<>(Memo::new, adapter));
    memos.fetch();
    return memos;
  }

  static Throwable failureOf(Async<?> result) {
    return result.onFailure(expected -> {}).failure();
  }

  static StorageException.Reason reasonOf(Throwable failure) {
    return ((StorageException) failure).reason();
  }

  /** JSON written with single quotes. */
  static Json json(String text) {
    return Json.parse(text.replace('\'', '"'));
  }
}
