package vertebra.simulation;

import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.model.Adapter;
import vertebra.model.Origin;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.sync.ConflictException;
import vertebra.sync.Http;
import vertebra.sync.InvalidException;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;
import vertebra.sync.Response;
import vertebra.sync.offline.Environment;
import vertebra.sync.offline.ForwardingAdapter;
import vertebra.sync.offline.ForwardingStore;

/** Breaks the engine from outside, one way at a time, to show that the simulation can fail. */
public class SabotageJvmTest {
  private static final int MOST_SEEDS = 1000;

  @Test
  public void noticesANewKeyOnEachRetry() {
    int[] serial = {0};
    assertNoticed(
        "Applied twice",
        sending((remote, write) -> remote.write(write.withIdempotencyKey("k" + ++serial[0]))));
  }

  @Test
  public void noticesOneKeyForDifferentRequests() {
    assertNoticed(
        "One key named two requests",
        sending(
            (remote, write) ->
                remote.write(write.withIdempotencyKey(write.idempotencyKey().substring(0, 36)))));
  }

  @Test
  public void noticesAnUpdateWithoutItsVersion() {
    assertNoticed(
        "Overwritten unseen", sending((remote, write) -> remote.write(write.withVersion(null))));
  }

  @Test
  public void noticesAFailedDeleteThatIsTakenForDone() {
    Reply done = Reply.of(null, Origin.SERVER);
    assertNoticed(
        "Went back",
        sending(
            (remote, write) ->
                remote
                    .write(write)
                    .recover(
                        e ->
                            write.kind() == Write.Kind.DELETE
                                ? Async.succeeded(done)
                                : Async.failed(e))));
  }

  @Test
  public void noticesAWriteThatSucceedsBeforeItIsStored() {
    assertNoticed(
        "Lost",
        storing(
            (store, changes) -> {
              store.write(changes).onFailure(unheard -> {});
              return Async.succeeded(null);
            }));
  }

  @Test
  public void noticesThatLastingIdsAreNotStored() {
    assertNoticed("Refused without cause", dropping(change -> change.key().contains("/alias/")));
  }

  @Test
  public void noticesACacheThatKeepsDeletedRecords() {
    // A deletion is stored twice: as an entry with no record, and by a later list that lacks it.
    assertNoticed(
        "Diverged",
        storing(
            (store, changes) -> {
              List<KeyValue> kept = new ArrayList<>();
              for (KeyValue change : changes) {
                String key = change.key();
                if (key.contains("/list/")) {
                  kept.add(
                      KeyValue.of(
                          key, change.value().replaceFirst("\"stamp\":\\d+", "\"stamp\":1")));
                } else if (!key.contains("/record/")
                    || String.valueOf(change.value()).contains("\"record\"")) {
                  kept.add(change);
                }
              }
              return store.write(kept);
            }));
  }

  @Test
  public void noticesALockThatEveryTabGets() {
    assertNoticed(
        "Two writes were out at once",
        new Sabotage() {
          @Override
          public Environment environment(Environment honest) {
            return new Environment() {
              @Override
              public Subscription lock(String name, Runnable granted) {
                Owner held = new Owner();
                held.own(Clock.current().after(0, granted));
                return held;
              }

              @Override
              public Subscription onChange(Runnable listener) {
                return honest.onChange(listener);
              }

              @Override
              public String randomId() {
                return honest.randomId();
              }
            };
          }
        });
  }

  @Test
  public void noticesADeleteThatALaterWritePasses() {
    assertNoticed(
        "Out of order: .* overtook the delete",
        sending(
            (remote, write) ->
                write.kind() == Write.Kind.DELETE
                    ? sendLater(remote, write)
                    : remote.write(write)));
  }

  @Test
  public void noticesWritesOutOfOrderAfterARefusal() {
    Set<Adapter> refusedOnce = new HashSet<>();
    assertNoticed(
        "Out of order",
        sending(
            (remote, write) ->
                refusedOnce.contains(remote) && write.kind() == Write.Kind.UPDATE
                    ? sendLater(remote, write)
                    : remote
                        .write(write)
                        .onFailure(
                            failure -> {
                              if (failure instanceof InvalidException) {
                                refusedOnce.add(remote);
                              }
                            })));
  }

  @Test
  public void noticesAWriteThatStepsAsideInAnOutage() {
    assertNoticed(
        "Stalled without cause",
        answering(answer -> answer.recover(none -> Async.succeeded(Response.of(500, null)))));
  }

  @Test
  public void noticesThatALoginPagesAnswerIsTakenForTheApis() {
    assertNoticed(
        "Lost: the delete|Went back: .* after its delete",
        answering(
            answer -> answer.map(each -> each.status() == 404 ? each.withRedirectUrl(null) : each)),
        world -> world.personality.login.equals("redirect"));
  }

  @Test
  public void noticesThatAPortalsPageIsTakenForSuccess() {
    Response taken = Response.of(204, null);
    assertNoticed(
        "Lost",
        answering(
            answer ->
                answer.map(
                    each -> each.isSuccess() && each.body().startsWith("<") ? taken : each)));
  }

  @Test
  public void noticesANewKeyAfterA409() {
    Set<String> busy = new HashSet<>();
    assertNoticed(
        "Applied twice",
        sending(
            (remote, write) -> {
              String key = write.idempotencyKey();
              return remote
                  .write(busy.contains(key) ? write.withIdempotencyKey(key + "+") : write)
                  .onFailure(
                      e -> {
                        if (e instanceof ConflictException && write.version() == null) {
                          busy.add(key);
                        }
                      });
            }));
  }

  @Test
  public void noticesThatTabsTrustStorageWhichSpreadsLate() {
    assertNoticed(
        "Sent again after it was done",
        new Sabotage() {
          @Override
          public KeyValueStore store(KeyValueStore honest) {
            return new ForwardingStore(honest) {
              @Override
              public boolean spreadsLate() {
                return false;
              }
            };
          }
        });
  }

  /** Says that the write is done, and only then sends it. */
  private static Async<Reply> sendLater(Adapter remote, Write write) {
    Clock.current().after(3000, () -> remote.write(write).onFailure(lost -> {}));
    return Async.succeeded(Reply.of(null, Origin.SERVER));
  }

  private static Sabotage answering(UnaryOperator<Async<Response>> faulty) {
    return new Sabotage() {
      @Override
      public Http transport(Http honest) {
        return request -> faulty.apply(honest.send(request));
      }
    };
  }

  private static void assertNoticed(String verdictPattern, Sabotage sabotage) {
    assertNoticed(verdictPattern, sabotage, world -> true);
  }

  /**
   * Tries the seeds whose world {@code suits}. The report must name the seed and hold the history.
   */
  private static void assertNoticed(
      String verdictPattern, Sabotage sabotage, Predicate<World> suits) {
    Set<String> others = new TreeSet<>();
    IntStream seeds =
        IntStream.iterate(0, seed -> seed + 1)
            .filter(seed -> suits.test(new World(seed, sabotage, new HashMap<>())));
    for (int seed : seeds.limit(MOST_SEEDS).toArray()) {
      World world = Simulation.run(seed, sabotage, new HashMap<>());
      String verdict = world.referee.verdict;
      if (verdict != null && verdict.matches("(?s)(" + verdictPattern + ").*")) {
        String report = Simulation.report(seed, world);
        assertTrue(
            report, report.contains("bin/simulate 1 " + seed) && report.contains(" write r1"));
        return;
      }
      others.add(String.valueOf(verdict));
    }
    throw new AssertionError("No seed said \"" + verdictPattern + "\", only " + others);
  }

  private static Sabotage sending(BiFunction<Adapter, Write, Async<Reply>> faulty) {
    return new Sabotage() {
      @Override
      public Adapter remote(Adapter honest) {
        return new ForwardingAdapter(honest) {
          @Override
          public Async<Reply> write(Write write) {
            return faulty.apply(honest, write);
          }
        };
      }
    };
  }

  private static Sabotage dropping(Predicate<KeyValue> dropped) {
    return storing(
        (store, changes) -> {
          List<KeyValue> kept = new ArrayList<>(changes);
          kept.removeIf(dropped);
          return store.write(kept);
        });
  }

  private static Sabotage storing(BiFunction<KeyValueStore, List<KeyValue>, Async<Void>> faulty) {
    return new Sabotage() {
      @Override
      public KeyValueStore store(KeyValueStore honest) {
        return new ForwardingStore(honest) {
          @Override
          public Async<Void> write(List<KeyValue> changes) {
            return faulty.apply(honest, changes);
          }
        };
      }
    };
  }
}
