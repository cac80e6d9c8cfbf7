package vertebra.manual;

import java.util.function.Supplier;
import vertebra.browser.IndexedDb;
import vertebra.browser.Offline;
import vertebra.browser.Rest;
import vertebra.event.Owner;
import vertebra.model.Collection;
import vertebra.model.Draft;
import vertebra.model.Model;
import vertebra.route.Match;
import vertebra.state.Async;
import vertebra.state.Value;
import vertebra.sync.MemoryStorage;
import vertebra.sync.RestAdapter;
import vertebra.sync.offline.Environment;
import vertebra.sync.offline.OfflineAdapter;
import vertebra.sync.offline.Outbox;
import vertebra.sync.offline.PendingWrite;
import vertebra.sync.offline.RefusedWrite;
import vertebra.view.Events;
import vertebra.view.Template;
import vertebra.view.View;
import vertebra.view.form.Form;

/** The samples of the manual's page on working offline. */
final class OfflineSamples extends Owner {
  void oneCollection() {
    var adapter = Offline.over(Rest.at("/api/contacts"), IndexedDb.named("contacts"));
    var contacts = new Collection<>(Contact::new, adapter);
    contacts.fetch();
  }

  void severalCollections(String userId, RestAdapter api) {
    Outbox outbox = own(Offline.outbox(IndexedDb.named("crm-" + userId)));
    var groups = new Collection<>(Group::new, outbox.adapter("groups", api.at("groups")));
    var contacts = new Collection<>(Contact::new, outbox.adapter("contacts", api.at("contacts")));
    own(groups).fetch();
    own(contacts).fetch();
  }

  Value<Contact> oldAddress(Collection<Contact> contacts, OfflineAdapter adapter, Match match) {
    Value<Contact> shown = () -> contacts.get(adapter.currentId(match.param("id")));
    return shown;
  }

  void resolveByRule(Outbox outbox) {
    own(outbox.conflicts().onAdd((conflict, index) -> conflict.keepMine()));
  }

  void renew(Outbox outbox, Supplier<Async<Void>> signIn) {
    Value<Boolean> paused = outbox::needsCredentials;
    own(
        paused.watch(
            needed -> {
              if (needed) {
                signIn.get().onSuccess(done -> outbox.resume());
              }
            }));
  }

  void validateOnTheServer(Form form, Draft<Contact> draft) {
    form.onSubmit(() -> draft.save(request -> request.awaitingServer(3000)));
  }

  RestAdapter preset() {
    RestAdapter notes = Rest.at("/api/notes").forDjango();
    return notes;
  }

  RestAdapter staleToken(RestAdapter api) {
    return api.needingSignInWhen((request, response) -> response.status() == 419);
  }

  Outbox inTests() {
    Outbox outbox = Outbox.over(new MemoryStorage().named("crm"), new Environment() {});
    return outbox;
  }

  static final class RefusedView extends View {
    RefusedView(RefusedWrite refused) {
      super(Template.byId("refused"));
      text(".reason", refused::userMessage);
      on(Events.CLICK, ".retry", event -> refused.retry());
      on(Events.CLICK, ".discard", event -> refused.discard());
    }
  }

  static final class StatusView extends View {
    StatusView(Outbox outbox) {
      super(".status");
      list(".stalled", own(outbox.pending().filter(PendingWrite::isStalled)), StalledView::new);
    }
  }

  static final class StalledView extends View {
    StalledView(PendingWrite write) {
      super(Template.byId("stalled"));
      text(".reason", write::userMessage);
      on(Events.CLICK, ".discard", event -> write.discard());
    }
  }

  static final class Contact extends Model {}

  static final class Group extends Model {}
}
