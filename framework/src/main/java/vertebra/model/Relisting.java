package vertebra.model;

/** A collection's latest query asked again, though not by the application. */
final class Relisting<M extends Model> extends Listing<M> {
  private Relisting(Listing<M> latest, Merge rules) {
    super(latest.sync, latest.adapter, latest.query.atPage(null), rules);
    belongs = latest.belongs;
  }

  static <M extends Model> Relisting<M> of(Listing<M> latest) {
    // A first page says nothing about the members that came with later ones.
    boolean paged = latest.query.page() != null || latest.revisits;
    Merge rules = paged ? Merge.all().withoutRemoving() : latest.rules;
    Relisting<M> again = new Relisting<>(latest, rules);
    again.revisits = paged && latest.sync.loaded != null;
    return again;
  }

  /** The user may be filling in a member that is not saved yet. */
  @Override
  boolean stays(M member) {
    return super.stays(member) || member.id == null || member.unstored;
  }
}
