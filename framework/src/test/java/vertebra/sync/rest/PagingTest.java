package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.model.Collection;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.state.Value;
import vertebra.sync.Envelope;
import vertebra.sync.Paging;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;

public class PagingTest extends Harbour {
  private final Envelope envelope = Envelope.none().listIn("items").totalIn("meta.total");

  private static String records(int from, int to) {
    List<String> records = new ArrayList<>();
    for (int id = from; id < to; id++) {
      records.add("{'id':" + id + "}");
    }
    return "[" + String.join(",", records) + "]";
  }

  private static String wrapped(int from, int to) {
    return "{'items':" + records(from, to) + ",'meta':{'total':'45'}}";
  }

  private Collection<Boat> paged() {
    return new Collection<>(
        Boat::new, rest.withEnvelope(envelope).withPaging(Paging.byPage("page", "per", 20)));
  }

  @Test
  public void pagesAddUpWhileTheTotalStaysAndNoneFollowsTheLast() {
    Collection<Boat> all = paged();
    Value<String> shown =
        () -> all.size() + "/" + all.total() + " " + all.hasMore() + " " + all.isLoading();
    shown.watch(heard::add);
    all.fetch(Query.all().where("q", "a"));
    wire.answer(200, wrapped(0, 20));
    assertSame(all.fetchMore(), all.fetchMore());
    wire.answer(200, wrapped(20, 40));
    all.fetchMore();
    wire.answer(200, wrapped(40, 45));
    assertSucceeded(all.fetchMore());

    assertSent(
        "GET /boats?q=a&page=1&per=20",
        "GET /boats?q=a&page=2&per=20",
        "GET /boats?q=a&page=3&per=20");
    assertHeard(
        "0/-1 false false",
        "0/-1 false true",
        "20/45 true false",
        "20/45 true true",
        "40/45 true false",
        "40/45 true true",
        "45/45 false false");
  }

  @Test
  public void aFailedPageCanBeAskedForAgainAndAFailedQueryLeavesTheOldOnesPages() {
    Collection<Boat> all = paged();
    all.fetch();
    wire.answer(200, wrapped(0, 20));
    all.fetchMore();
    wire.answer(503, "");
    all.fetch(Query.all().where("q", "a"));
    wire.answer(503, "");
    all.fetchMore();
    assertLastSent("GET /boats?page=2&per=20");
  }

  @Test
  public void inlinedDataIsAFirstPageThatCostsNoRequest() {
    Collection<Boat> all = paged();
    RestAdapter same = rest.withEnvelope(envelope).withPaging(Paging.byPage("page", "per", 20));
    assertSucceeded(all.request().preload(Query.all(), same.firstPage(Wire.json(wrapped(0, 20)))));
    assertEquals(20, all.size());
    assertEquals(45, all.total());
    assertEquals(Origin.SERVER, all.at(0).origin());
    all.fetchMore();
    assertSent("GET /boats?page=2&per=20");
  }

  @Test
  public void anOffsetCountsWhatCameEvenIfTheServerGivesFewer() {
    boats.request().via(rest.withPaging(Paging.byOffset("skip", "take", 50))).fetch();
    wire.answer(Wire.response(200, records(0, 10)).withHeader("X-Total-Count", " 12 "));
    boats.fetchMore();
    assertLastSent("GET /boats?skip=10&take=50");
  }

  @Test
  public void withNoTotalAShortPageIsTheLast() {
    boats.request().via(rest.withPaging(Paging.byPage("page", "per", 2))).fetch();
    wire.answer(200, records(0, 2));
    assertTrue(boats.hasMore());
    boats.fetchMore();
    wire.answer(200, records(2, 3));
    assertFalse(boats.hasMore());
  }

  @Test
  public void aCursorIsSentBackEncoded() {
    RestAdapter cursors = rest.withEnvelope(envelope).withPaging(Paging.byCursor("after", "next"));
    boats.request().via(cursors).fetch();
    wire.answer(200, "{'items':[{'id':1}],'next':'a+b=','meta':{'total':2}}");
    boats.fetchMore();
    wire.answer(200, "{'items':[{'id':2}],'next':''}");
    assertSent("GET /boats", "GET /boats?after=a%2Bb%3D");
    assertFalse(boats.hasMore());
    assertEquals(2, boats.total());
  }

  @Test
  public void aLinkInTheBodyIsFollowed() {
    RestAdapter odata =
        rest.withEnvelope(Envelope.none().listIn("value"))
            .withPaging(Paging.byLinkIn("@odata.nextLink"));
    boats.request().via(odata).fetch();
    wire.answer(200, "{'value':[],'@odata.nextLink':'/boats?$skip=2'}");
    boats.fetchMore();
    assertLastSent("GET /boats?$skip=2");
  }

  private String followed(String base, String header) {
    boats.request().via(api.at(base)).fetch(Query.all().where("q", "a"));
    wire.answer(Response.of(200, "[]").withHeader("Link", header));
    if (!boats.hasMore()) {
      return null;
    }
    boats.fetchMore().close();
    return wire.last().url();
  }

  @Test
  public void theLinkHeaderIsFollowedByDefault() {
    assertEquals("/b?p=2,3", followed("/b", "</b?p=1>; rel=\"first\", </b?p=2,3>; rel=\"next\""));
    assertEquals("/b?p=2", followed("/b", "<?p=2>;title=\"a, <b>\";REL=Next"));
    assertEquals("/api/./more", followed("/api/b", "<more>; rel=\"last next\""));
    assertNull(followed("/b", "</b?rel=next>; rel=\"prev\"; title=\"next\", </x>; rel=nextish"));
    assertNull(followed("/b", "<broken; rel=next"));
  }

  @Test
  public void aLinkCannotLeadTheCredentialsToAnotherOrigin() {
    assertEquals("/b?p=2", followed("/b", "<http://inner:3000/b?p=2>; rel=next"));
    assertEquals(
        "https://a.example/b", followed("https://a.example/b", "<//x.example/b>; rel=next"));
    assertEquals("/x.example/b", followed("/b", "<http://inner//x.example/b>; rel=next"));
    assertEquals("/x.example", followed("/b", "</\t\\x.example>; rel=next"));
    assertEquals("/./https:x.example", followed("/b", "<https:x.example>; rel=next"));
  }

  @Test
  public void aMissingEnvelopeIsUnreadableAndRemovesNothing() {
    tern();
    Async<Void> fetch = boats.request().via(rest.withEnvelope(envelope)).fetch();
    wire.answer(200, "{'error':'Sign in'}");
    assertTrue(fetch.failure().getMessage().contains("expected an array under \"items\""));
    assertNames("Tern");
  }

  @Test
  public void aRefreshedFirstPageKeepsLaterPagesAndTheirCursor() {
    boats.fetch();
    wire.answer(Wire.response(200, records(0, 2)).withHeader("Link", "<?p=2>; rel=next"));
    boats.fetchMore();
    wire.answer(Wire.response(200, records(2, 4)).withHeader("Link", "<?p=3>; rel=next"));
    assertNull(feed.query().page());
    feed.refresh(Page.of(Wire.json(records(0, 1)), Origin.SERVER).withNext("?p=2").withTotal(9));
    assertEquals(4, boats.size());
    assertEquals(9, boats.total());
    boats.fetchMore();
    assertLastSent("GET /boats?p=3");
  }

  @Test
  public void aRefreshedFirstPageThatStopsShortOfTheOthersReplacesThem() {
    boats.fetch();
    wire.answer(Wire.response(200, records(10, 12)).withHeader("Link", "<?after=11>; rel=next"));
    boats.fetchMore();
    wire.answer(Wire.response(200, records(12, 14)).withHeader("Link", "<?after=13>; rel=next"));
    Async<Void> outdated = boats.fetchMore();

    feed.refresh(Page.of(Wire.json(records(0, 2)), Origin.SERVER).withNext("?after=1"));

    assertEquals(2, boats.size());
    assertTrue(outdated.failure() instanceof CancelledException);
    boats.fetchMore();
    assertLastSent("GET /boats?after=1");
  }

  @Test
  public void aLoadFailureShowsUntilTheNextFetchAndACancelledFetchIsNone() {
    Value<Boolean> failed = () -> boats.loadFailure() != null;
    failed.watch(now -> heard.add("failed " + now));

    Async<Void> fetch = boats.fetch().onFailure(expected -> {});
    wire.answer(503, "");
    assertSame(fetch.failure(), boats.loadFailure());
    boats.fetch().close();

    assertHeard("failed false", "failed true", "failed false");
  }
}
