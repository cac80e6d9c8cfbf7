package contacts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import io.vertebra.testing.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

/** Batches, the change log and a long list, with the real server and IndexedDB. */
public class CatchUpIT extends ContactsFixture {
  private static final int COUNT = 1200;

  /** Looks once more at the stored checkpoint, and says whether an earlier look found an ETag. */
  private static final String STORED_TAG =
      """
      () => {
        indexedDB.open('vertebra:vertebra-contacts').onsuccess = ({target: {result}}) => {
          result.transaction('entries').objectStore('entries').get('cache/contacts/checkpoint')
              .onsuccess = ({target}) => window.tagged ||= target.result?.includes('ETag');
          result.close();
        };
        return window.tagged;
      }""";

  @Test
  public void anImportGoesInBatchesAndAReturnVisitAsksOnlyWhatHasChanged() {
    Tab tab = visit(server.url("import"));
    List<String> sent = new ArrayList<>();
    tab.page().context().onRequest(request -> sent.add(request.method() + " " + request.url()));

    tab.importFile(people()).shows(".report h3", "Added 1,200 contacts").synced();

    assertEquals(names().toList(), stored("name"));
    assertTrue(
        sent.toString(),
        sent.stream().filter(request -> request.startsWith("POST")).count() < COUNT / 10);

    Page next = tab.page().context().newPage();
    tab.page().close();
    server.send("DELETE", "/api/contacts/" + COUNT, null);
    post("contacts", "{'name':'Ada'}", "{'name':'Bo'}");
    sent.clear();
    Response changes =
        next.waitForResponse(
            response -> response.url().matches(".*contacts.*since=.*"),
            () -> next.navigate(server.url("")));

    assertEquals(200, changes.status());
    new Tab(next).shows(".count", "1,201 contacts");
    assertThat(next.locator(".contacts .name").first()).hasText("Ada");
    assertFalse(sent.toString(), sent.contains("GET " + server.url("api/contacts")));
  }

  @Test
  public void withNoChangeLogAnUnchangedListIsNotSentAgain() {
    post("contacts", "{'name':'Ada'}");
    Tab tab = visit(server.url(""));
    tab.page()
        .context()
        .addInitScript(
            """
            const plainFetch = fetch;
            window.statuses = [];
            window.fetch = async (url, init) => {
              const answer = await plainFetch(url, init);
              const headers = new Headers(answer.headers);
              headers.delete('Vertebra-Changes');
              statuses.push(url + ' ' + answer.status);
              // As a server that has no log would answer.
              return url.includes('since=') ? new Response('{}', {status: 404})
                  : new Response(answer.status === 304 ? null : answer.body, {status: answer.status, headers});
            };""");
    tab.page().reload();
    until(tab, "statuses.includes('/api/contacts 200')");
    until(tab, STORED_TAG);

    tab.page().reload();

    until(tab, "statuses.includes('/api/contacts 304')");
    tab.lists("Ada");
  }

  private static void until(Tab tab, String script) {
    Wait.until(script, () -> Boolean.TRUE.equals(tab.page().evaluate(script)));
  }

  private static Stream<String> names() {
    return IntStream.range(0, COUNT).mapToObj(i -> "Person %04d".formatted(COUNT - i));
  }

  private static byte[] people() {
    return names()
        .map("{\"name\": \"%s\"}"::formatted)
        .collect(Collectors.joining(",", "[", "]"))
        .getBytes(UTF_8);
  }
}
