package vertebra.model;

import java.util.List;
import vertebra.json.Json;

/** A collection's latest query asked again, though not by the application. */
final class Relisting<M extends Model> extends Listing<M> {
  private Relisting(Listing<M> latest, Merge rules) {
    super(latest.sync, latest.adapter, latest.query.atPage(null), rules);
    belongs = latest.belongs;
    firstRules = latest.firstRules;
  }

  static <M extends Model> Relisting<M> of(Listing<M> latest) {
    // A first page says nothing about the members that came with later ones.
    boolean paged = latest.query.page() != null || latest.revisits;
    Merge rules = paged ? Merge.all().withoutRemoving() : latest.rules;
    Relisting<M> again = new Relisting<>(latest, rules);
    again.revisits = paged && latest.sync.loaded != null;
    return again;
  }

  /** Starts over if records may lie between this page and the others, where no cursor leads. */
  @Override
  void apply(Page page) {
    if (revisits && page.next() != null && endsWithStranger(page)) {
      revisits = false;
      rules = firstRules;
      if (sync.latest != this) {
        // A later page is out, and would bring the old cursor back.
        sync.latest.result.close();
      }
    }
    super.apply(page);
  }

  private boolean endsWithStranger(Page page) {
    Json records = page.records() == null ? null : sync.collection.parse(page.records());
    List<Json> elements = records == null || records.isNull() ? List.of() : records.elements();
    for (int i = elements.size() - 1; i >= 0; i--) {
      M model = sync.collection.newModel(elements.get(i));
      Json record = sync.decode(model, elements.get(i), page.origin());
      M member = sync.collection.memberFor(model);
      model.close();
      // An outbox adds its unsent records to the page, and they say nothing of where it ends.
      if (record != null && (member == null || member.syncState() == SyncState.SAVED)) {
        return member == null;
      }
    }
    return false;
  }

  /** The user may be filling in a member that is not saved yet. */
  @Override
  boolean stays(M member) {
    return super.stays(member) || member.id == null || member.unstored;
  }
}
