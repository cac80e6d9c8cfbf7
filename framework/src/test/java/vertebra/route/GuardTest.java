package vertebra.route;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.function.Supplier;
import org.junit.Before;
import org.junit.Test;
import vertebra.event.Subscription;
import vertebra.state.CancelledException;
import vertebra.state.Deferred;
import vertebra.state.Variable;

public class GuardTest extends RouterFixture {
  private final Deferred<Verdict> answer = new Deferred<>();
  private final Variable<Boolean> unsaved = new Variable<>(true);
  private Supplier<Verdict> onLeaving = Verdict::deny;
  private Route admin;

  @Before
  public void declareRoutes() {
    admin = route("admin");
    router.route("form", match -> match.guardLeaving(unsaved, this::askToLeave));
    route("*any");
    router.startSilently();
  }

  private Verdict askToLeave() {
    log.add("asked");
    return onLeaving.get();
  }

  @Test
  public void denialChangesNothingAndTriesNoOtherRoute() {
    admin.guard(match -> Verdict.deny());
    history.onAny((type, payload) -> log.add("event"));

    assertFalse(router.navigate("admin"));

    assertLog();
    assertEntries("");
  }

  @Test
  public void closedGuardIsNotAsked() {
    router.guard(match -> Verdict.deny()).close();

    assertTrue(router.navigate("admin"));
  }

  @Test
  public void redirectLeavesNoEntryForTheRefusedAddress() {
    admin.guard(match -> Verdict.redirect("login" + QueryString.of("next", match.address())));

    assertTrue(router.navigate("admin"));

    assertLog("login?next=admin");
    assertEntries("", "login?next=admin");
  }

  @Test
  public void redirectAtStartReplacesTheEntry() {
    router.replaceSilently("admin");
    router.stop();
    admin.guard(match -> Verdict.redirect("login"));

    router.start();

    assertLog("login");
    assertEntries("login");
  }

  @Test
  public void reloadAsksTheGuardsAgain() {
    router.navigate("admin");
    admin.guard(match -> Verdict.redirect("login"));

    router.reload();

    assertLog("admin", "login");
    assertEntries("", "login");
  }

  @Test
  public void circleOfRedirectsIsRefused() {
    admin.guard(match -> Verdict.redirect("admin"));

    assertTrue(refusalOf(() -> router.navigate("admin")).contains("keep redirecting"));
    assertEntries("");
  }

  @Test
  public void lateAnswerKeepsTheCurrentRouteUntilItComes() {
    admin.guard(match -> Verdict.later(answer));

    assertFalse(router.navigate("admin"));
    assertLog();
    assertEntries("");
    answer.succeed(Verdict.allow());

    assertLog("admin");
    assertEntries("", "admin");
  }

  @Test
  public void overtakenNavigationIsDroppedAndItsWorkCancelled() {
    admin.guard(
        match -> {
          match.own(Subscription.of(() -> log.add("released")));
          return Verdict.later(answer);
        });
    router.navigate("admin");

    router.navigate("help");
    answer.succeed(Verdict.allow());

    assertLog("released", "help");
    assertEntries("", "help");
    assertTrue(answer.failure() instanceof CancelledException);
  }

  @Test
  public void navigatingToTheCurrentAddressAlsoOvertakes() {
    admin.guard(match -> Verdict.later(answer));
    router.navigate("admin");

    router.navigate("");
    answer.succeed(Verdict.allow());

    assertLog();
  }

  @Test
  public void stopDropsAWaitingNavigation() {
    admin.guard(match -> Verdict.later(answer));
    router.navigate("admin");

    router.stop();
    answer.succeed(Verdict.allow());

    assertLog();
    assertNull(history.address());
  }

  @Test
  public void failedAnswerDenies() {
    answer.onFailure(failure -> log.add(failure.getMessage()));
    admin.guard(match -> Verdict.later(answer));
    router.navigate("admin");

    answer.fail(new IllegalStateException("offline"));

    assertLog("offline");
    assertEntries("");
  }

  @Test
  public void guardThatThrowsOrGivesNoVerdictDenies() {
    router.navigate("a");
    router.navigate("form");
    onLeaving = () -> null;
    assertTrue(refusalOf(history::back).contains("no verdict"));
    assertEquals("form", history.read());
    onLeaving =
        () -> {
          throw new IllegalStateException("broken");
        };
    assertEquals("broken", refusalOf(history::back));
    assertEquals("form", history.read());
  }

  @Test
  public void guardAddedWhileWaitingIsAskedToo() {
    admin.guard(match -> Verdict.later(answer));
    router.navigate("admin");
    new Router(history).route("admin", visit("late")).guard(match -> Verdict.deny());

    answer.succeed(Verdict.allow());

    assertLog();
  }

  @Test
  public void leaveGuardIsAskedOnlyWhileThereIsSomethingToLose() {
    router.navigate("form");
    assertFalse(router.navigate("help"));
    assertLog("asked");

    unsaved.set(false);
    router.navigate("help");
    unsaved.set(true);
    router.navigate("more");

    assertLog("help", "more");
  }

  @Test
  public void leaveGuardHoldsForBackAndForwardAndKeepsTheEntries() {
    router.navigateSilently("form?old");
    router.navigateSilently("next");
    history.back();
    Match form = router.current();

    history.back();
    assertEquals("form?old", history.read());
    history.forward();
    assertEquals("form?old", history.read());

    assertLog("asked", "asked");
    assertEntries("", "form?old", "next");
    assertFalse(form.isClosed());
  }

  @Test
  public void backGoesThroughOnceTheUserAgrees() {
    router.navigate("form");
    onLeaving = () -> Verdict.later(answer);

    history.back();
    assertEquals("form", history.address());
    answer.succeed(Verdict.allow());

    assertLog("asked", "");
    assertEquals("", history.read());
  }

  @Test
  public void userIsAskedOnceWhenTheDestinationRedirects() {
    admin.guard(match -> Verdict.redirect("login"));
    router.navigate("form");
    onLeaving = Verdict::allow;

    router.navigate("admin");

    assertLog("asked", "login");
  }

  @Test
  public void leaveGuardOfASectionIsNotAskedWithinIt() {
    Section<String> wizard =
        new Router(history)
            .section(
                "wizard",
                match -> {
                  match.guardLeaving(unsaved, this::askToLeave);
                  return "step ";
                });
    wizard.route(":n", (step, match) -> log.add(step + match.param("n")));

    router.navigate("wizard/1");
    router.navigate("wizard/2");
    router.navigate("help");

    assertLog("step 1", "step 2", "asked");
  }
}
