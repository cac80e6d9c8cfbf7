package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import org.junit.Before;
import org.junit.Test;
import vertebra.sync.Response;

/** An outbox on storage whose changes reach other tabs later than its locks do. */
public class LateStorageTest extends OfflineStory {
  @Before
  public void spreadLate() {
    lateViews = new ArrayList<>();
  }

  private void spreadFor(double millis) {
    for (double spent = 0; spent < millis; spent += 100) {
      for (LateView view : lateViews) {
        while (view.deliverNext()) {
          settle();
        }
      }
      clock.advance(100);
    }
  }

  private Tab openAndSpread() {
    Tab tab = open();
    spreadFor(1000);
    return tab;
  }

  @Test
  public void aTabThatGetsTheLockBeforeTheNewsDoesNotSendAFinishedWriteAgain() {
    Tab tab = openAndSpread();
    Tab other = openAndSpread();
    Runnable reply = holdNextReply("POST");
    create(tab.contacts, Item.named("Ada"));
    spreadFor(1000);

    reply.run();
    clock.advance(3000);
    spreadFor(1000);

    assertEquals("POST /contacts", writeLog());
    assertEquals("1", other.contacts.at(0).id());
  }

  @Test
  public void twoTabsThatDecideAtOnceDoNotBothHaveTheirWay() {
    Tab tab = openAndSpread();
    Tab other = openAndSpread();
    answerNext("POST", Response.of(403, null));
    create(tab.contacts, Item.named("Ada"));
    spreadFor(2000);

    tab.outbox.refused().at(0).discard();
    clock.advance(250);
    // Closing gives up the lock that would have held the other tab back.
    tab.crash();
    other.outbox.refused().at(0).retry();
    spreadFor(2000);

    assertEquals(0, server.changes.size());
    assertEquals(0, other.outbox.size());
  }

  @Test
  public void aRetryTakesNoEditAheadOfAnEarlierOneThatIsStillOnItsWay() {
    Tab tab = openAndSpread();
    Tab other = openAndSpread();
    answerNext("POST", Response.of(403, null));
    create(tab.contacts, Item.named("Ada"));
    spreadFor(2000);

    save(other.contacts.at(0).name, "Ada L");
    clock.advance(1);
    save(tab.contacts.at(0).city, "Hull");
    tab.outbox.refused().at(0).retry();
    spreadFor(3000);

    assertEquals("POST /contacts, POST /contacts", writeLog());
    assertEquals("Ada L in Hull", stored("1", "name") + " in " + stored("1", "city"));
  }

  @Test
  public void aWriteIsInStorageWhenTheCallReturns() {
    openAndSpread().contacts.create(Item.named("Ada"));

    assertEquals(1, keys("outbox/write/").size());
  }

  @Test
  public void twoTabsThatTakeTheLeaseAtOnceDoNotBothSend() {
    hasWebLocks = false;
    Tab tab = openAndSpread();
    Tab other = openAndSpread();
    Runnable reply = holdNextReply("POST");
    tab.contacts.create(Item.named("Ada"));
    other.contacts.create(Item.named("Bo"));
    settle();
    spreadFor(2000);
    assertEquals("POST /contacts", writeLog());

    reply.run();
    spreadFor(2000);
    assertEquals("POST /contacts, POST /contacts", writeLog());
    assertEquals(2, server.changes.size());
  }
}
