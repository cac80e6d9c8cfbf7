package vertebra.state;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import elemental2.promise.Promise;
import org.junit.Test;

public class ClockBrowserTest {
  private boolean timerRan;
  private boolean closedTimerRan;

  @Test(timeout = 20_000)
  public Promise<Void> jobLetsTimersRunAndStopsWhenOneClosesIt() {
    Job endless = Job.repeat(Integer.MAX_VALUE, index -> assertFalse(timerRan));
    Clock.current().after(1, () -> closedTimerRan = true).close();
    Value<Boolean> begun = () -> endless.progress() > 0;
    begun.watch(
        underWay -> {
          if (underWay) {
            Clock.current()
                .after(
                    5,
                    () -> {
                      timerRan = true;
                      endless.close();
                    });
          }
        });
    return new Promise<Throwable>((resolve, reject) -> endless.onFailure(resolve::onInvoke))
        .then(
            failure -> {
              assertTrue(failure instanceof CancelledException);
              assertFalse(closedTimerRan);
              return null;
            });
  }
}
