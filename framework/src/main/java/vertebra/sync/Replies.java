package vertebra.sync;

import java.util.List;
import vertebra.internal.Platform;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.sync.internal.Answers;
import vertebra.sync.internal.EntityTags;
import vertebra.sync.internal.Urls;

/** Reads the API's successful answers. Changed only while a variant is being made. */
final class Replies {
  Envelope envelope = Envelope.none();
  Paging paging = Paging.byLinkHeader();
  String versionField;

  /** The field that gets the id from a record's own link, or null. */
  String linkedId;

  Replies copy() {
    Replies copy = new Replies();
    copy.envelope = envelope;
    copy.paging = paging;
    copy.versionField = versionField;
    copy.linkedId = linkedId;
    return copy;
  }

  Page page(String name, Json reply, Response response) {
    Json records = envelope.records(reply);
    if (linkedId != null && records.isArray()) {
      List<Json> elements = records.elements();
      elements.replaceAll(this::withLinkedId);
      records = Json.array(elements);
    }
    Page page =
        Page.of(records, Origin.SERVER)
            .withTotal(envelope.total(reply, response))
            .withVersions(this::versionIn);
    return page.withNext(paging.next(name, page, reply, response));
  }

  Reply toRead(Response response) {
    return reply(withLinkedId(envelope.record(response.json(), true)), response);
  }

  /** One entry of a change log. Either argument may be null. */
  Reply toChange(Json record, String version) {
    String field = record == null ? null : versionIn(record);
    return Reply.of(record == null ? null : withLinkedId(record), Origin.SERVER)
        .withVersion(version != null ? version : field);
  }

  Reply toWrite(Write write, Request request, Response response) {
    Json body = Answers.isAcknowledgement(response) ? null : response.json();
    Json record = withLinkedId(envelope.record(body, false));
    String id = RecordIds.of(record, write.idName());
    boolean namesRecord = id != null && (write.id() == null || write.id().equals(id));
    if (Answers.leadsElsewhere(request, response) && response.status() != 201 && !namesRecord) {
      throw new SignInException(request, response);
    }
    if (write.kind() != Write.Kind.CREATE || id != null) {
      return reply(record, response);
    }
    String location = locationOfCreated(request, response);
    if (location == null) {
      requireCreated(write, record, response);
    }
    boolean named = location == null || write.id() != null;
    if (record != null && record.isObject()) {
      return reply(named ? record : withId(record, write.idName(), location), response);
    }
    // A version vouches for a whole record, so the id alone gets none.
    return Reply.of(
        named ? null : withId(Json.object().build(), write.idName(), location), Origin.SERVER);
  }

  /** The new record's URL, or null. The Location of a 202 is that of a job, and not of a record. */
  private static String locationOfCreated(Request request, Response response) {
    String location = response.header("Location");
    String url = location == null ? response.redirectUrl() : location.trim();
    if (url == null || Urls.segment(url, 0).isEmpty()) {
      return null;
    }
    String collection = Urls.segment(request.url(), 0);
    boolean beneath = Urls.segment(url, 1).equals(collection);
    boolean stated =
        location != null && response.status() == 201 && !Urls.segment(url, 0).equals(collection);
    return beneath || stated ? url : null;
  }

  private static void requireCreated(Write write, Json record, Response response) {
    if (response.redirectUrl() != null && response.status() == 200 && record != null) {
      throw new JsonException(
          "a redirect has turned the create into a GET. Give the adapter the URL that it leads to.");
    }
    if (write.id() == null && selfLink(record) != null) {
      throw new JsonException(
          "the record has a link to itself but no id. Call withIdsFromLinks on the REST adapter.");
    }
  }

  private Reply reply(Json record, Response response) {
    String tag = EntityTags.withoutCoding(response.header("ETag"));
    String field = versionIn(record);
    // A proxy may have altered the header, but never the field.
    boolean prefersField =
        field != null && (!EntityTags.isStrong(tag) || EntityTags.isSpellingOf(field, tag));
    return Reply.of(record, Origin.SERVER).withVersion(prefersField ? field : tag);
  }

  private String versionIn(Json record) {
    return versionField == null ? null : EntityTags.quoted(Envelope.text(record, versionField));
  }

  private Json withLinkedId(Json record) {
    String link =
        linkedId == null || RecordIds.of(record, linkedId) != null ? null : selfLink(record);
    return link == null ? record : withId(record, linkedId, link);
  }

  private static String selfLink(Json record) {
    return Urls.withoutTemplate(Envelope.text(record, "_links.self.href"));
  }

  /** An id that is all digits becomes a number, as it would be in the server's own JSON. */
  private static Json withId(Json record, String idName, String url) {
    String id = Urls.segment(url, 0);
    boolean numeric = Platform.get().match("0|[1-9]\\d{0,18}", id) != null;
    return Json.object().putAll(record).put(idName, numeric ? Json.parse(id) : Json.of(id)).build();
  }
}
