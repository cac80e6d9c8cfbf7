package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.assertions.LocatorAssertions.HasTextOptions;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

public class StorageIT {
  private static final String COUNT_TRANSACTIONS =
      """
      const begin = IDBDatabase.prototype.transaction;
      window.writes = [];
      IDBDatabase.prototype.transaction = function (...args) {
        const transaction = begin.apply(this, args);
        window.database = this;
        if (transaction.mode === 'readwrite') writes.push(transaction.durability);
        return transaction;
      };
      """;

  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Fixture.site("memos"), "/");
  private BrowserContext profile;

  @Before
  public void newProfile() {
    profile = browser.newContext(new NewContextOptions());
  }

  private MemosPage tab(String kind) {
    return MemosPage.open(profile, server.url("?" + kind));
  }

  private void command(MemosPage tab, String method, JsonObject parameters) {
    CDPSession session = profile.newCDPSession(tab.page());
    parameters.addProperty("origin", (String) tab.page().evaluate("location.origin"));
    session.send(method, parameters);
  }

  @Test
  public void twoTabsFollowEachOtherAndLoseNothing() {
    for (String kind : List.of("local", "indexed")) {
      MemosPage first = tab(kind);
      MemosPage second = tab(kind);
      first.add("milk").settled();
      second.add("eggs").settled().shows("milk", "eggs");
      first.shows("milk", "eggs").reload().shows("milk", "eggs");
      second.reload().shows("milk", "eggs");

      first.page().locator(".finish").last().click();
      second.page().locator(".delete").first().click();

      assertThat(second.page().locator("li.done span")).hasText("eggs");
      first.shows("eggs");
    }
  }

  @Test
  public void twoTabsThatSaveOneRecordInTheSameMomentKeepBothSaves() {
    MemosPage first = tab("local").add("milk");
    MemosPage second = tab("local").shows("milk");

    AtomicBoolean held = new AtomicBoolean();
    CompletableFuture<Void> saved = new CompletableFuture<>();
    server.route(
        "/until-saved",
        exchange -> {
          held.set(true);
          saved.join();
          ScriptedApi.send(exchange, 204, "");
        });

    // Waiting within one task keeps the first tab from hearing of the other's save before its own.
    first
        .page()
        .evaluate(
            """
        () => {
          setTimeout(() => {
            const request = new XMLHttpRequest();
            request.open('GET', '/until-saved', false);
            request.send();
            document.querySelector('.finish').click();
          });
        }
        """);
    Wait.until("the first tab is held", held::get);
    second.page().locator("li span").dispatchEvent("click");
    second.shows("milk!");
    saved.complete(null);

    for (MemosPage tab : List.of(first, second)) {
      assertThat(tab.page().locator("li.done span")).hasText("milk!");
    }
    assertThat(tab("local").page().locator("li.done span")).hasText("milk!");
  }

  @Test
  public void sessionStorageOutlastsAReloadAndStaysInItsTab() {
    tab("session").add("draft").reload().shows("draft");

    tab("session").shows();
  }

  @Test
  public void clearingLocalStorageEmptiesTheOtherTabs() {
    MemosPage watching = tab("local").add("milk").shows("milk");

    tab("local").shows("milk").page().evaluate("localStorage.clear()");

    watching.shows();
  }

  @Test
  public void aPageBackFromTheCacheCatchesUp() {
    MemosPage tab = tab("local").add("milk");
    // A page is not told of its own changes, just as a cached page is told of none.
    tab.page().evaluate("localStorage.clear()");
    tab.shows("milk");

    tab.page().evaluate("dispatchEvent(new PageTransitionEvent('pageshow', {persisted: true}))");

    tab.shows();
  }

  @Test
  public void withBlockedStorageTheAppStartsAndSaysSo() {
    profile.addInitScript(
        """
        for (const name of ['localStorage', 'indexedDB', 'BroadcastChannel']) {
          Object.defineProperty(window, name, {
            get() { throw new DOMException('Access is denied', 'SecurityError'); }
          });
        }
        """);
    for (String kind : List.of("local", "indexed")) {
      MemosPage tab = tab(kind).add("kept").settled().shows("kept");

      assertThat(tab.alert()).containsText("storage is blocked");
    }
  }

  @Test
  public void fullLocalStorageSaysSoAndKeepsTheMemoOnScreen() {
    MemosPage tab = tab("local");
    tab.page()
        .evaluate(
            """
            for (let size = 1 << 22, key = 0; size > 0; ) {
              try { localStorage.setItem(key++, 'x'.repeat(size)); } catch { size >>= 1; }
            }
            """);

    tab.add("kept").shows("kept");

    assertThat(tab.alert()).hasText("Not saved: this browser's storage is full. Free some space.");
  }

  @Test
  public void fullIndexedDbSaysSoAndKeepsTheMemoOnScreen() {
    MemosPage tab = tab("session");
    JsonObject quota = new JsonObject();
    quota.addProperty("quotaSize", 200_000);
    command(tab, "Storage.overrideQuotaForOrigin", quota);
    tab = tab("indexed");
    byte[] incompressible = new byte[400_000];
    new Random(1).nextBytes(incompressible);
    tab.page()
        .evaluate(
            "text => { document.querySelector('#new').value = text; document.querySelector('#two').click(); }",
            Base64.getEncoder().encodeToString(incompressible));

    assertThat(tab.settled().alert()).containsText("storage is full");
    assertThat(tab.page().locator("li")).hasCount(2);
  }

  @Test
  public void aWriteThatAbortsItsTransactionFailsWithoutItsNeighbour() {
    profile.addInitScript(
        """
        const put = IDBObjectStore.prototype.put;
        IDBObjectStore.prototype.put = function (value, key) {
          const request = put.call(this, value, key);
          // The key is taken by now, and a request that fails aborts its transaction.
          if (value.includes('refused')) this.add(value, key);
          return request;
        };
        """);
    MemosPage tab = tab("indexed");

    tab.page().fill("#new", "refused");
    tab.page().click("#two");

    assertThat(tab.settled().alert()).not().isEmpty();
    tab.reload().shows("small");
  }

  @Test
  public void indexedDbOpensAgainAfterItsConnectionIsClosedOrItsDataCleared() {
    profile.addInitScript(COUNT_TRANSACTIONS);
    MemosPage tab = tab("indexed").add("first").settled();
    tab.page().evaluate("database.close()");
    tab.add("second").settled().reload().shows("first", "second");

    JsonObject everything = new JsonObject();
    everything.addProperty("storageTypes", "indexeddb");
    command(tab, "Storage.clearDataForOrigin", everything);

    tab.shows().add("third").settled().reload().shows("third");
  }

  @Test
  public void tenThousandWritesShareTenDurableTransactions() {
    profile.addInitScript(COUNT_TRANSACTIONS);
    MemosPage tab = tab("indexed");

    long start = System.nanoTime();
    tab.page().click("#many");
    assertThat(tab.page().locator("#count"))
        .hasText("10000", new HasTextOptions().setTimeout(120_000));
    long saved = System.nanoTime();
    assertEquals("strict".repeat(10), tab.page().evaluate("writes.join('')"));
    assertThat(tab.reload().page().locator("#count")).hasText("10000");

    System.out.printf(
        "10,000 records: saved in %d ms, reloaded in %d ms%n",
        (saved - start) / 1_000_000, (System.nanoTime() - saved) / 1_000_000);
  }

  @Test
  public void oldRecordsAreImportedOnceAndMigrated() {
    tab("session")
        .page()
        .evaluate(
            """
            localStorage.setItem('Note', '[{"body":"tide","id":"c-0"}]');
            localStorage.setItem('notes', '7');
            localStorage.setItem('notes-7', '{"id":7,"body":"wind"}');
            """);
    MemosPage tab = tab("import").shows("tide", "wind");

    tab.page().locator(".delete").first().click();

    tab.add("new").settled().reload().shows("wind", "new");
  }
}
