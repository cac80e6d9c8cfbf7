package vertebra.model;

import java.util.List;
import vertebra.model.internal.Ids;
import vertebra.state.internal.Graph;

/** One parent's has-many list. It hears of its own children alone, however many others change. */
final class RelationChildren<C extends Model> extends ListDerivation<C> {
  private final RelationIndex<C> index;
  private final Model parent;
  private final Inputs inputs = own(new Inputs());
  private String id;

  RelationChildren(RelationIndex<C> index, Model parent) {
    super(index.children);
    this.index = index;
    this.parent = parent;
    Graph graph = Graph.begin();
    try {
      index.subscribe(parent, this);
      reconsiderAll();
    } finally {
      graph.end();
    }
  }

  @Override
  void readInputs() {
    if (!isClosed()) {
      inputs.read(() -> followId(parent.id()));
    }
  }

  @Override
  boolean wants(C child) {
    Object name = index.nameOf(child);
    return name != null && (name == parent || name.equals(id));
  }

  @Override
  List<C> fromScratch() {
    List<C> all = index.childrenOf(parent, id);
    all.sort(this::compare);
    return all;
  }

  @Override
  protected void onClose() {
    index.unsubscribe(parent, this);
    index.unsubscribe(id, this);
    super.onClose();
  }

  private void followId(String now) {
    if (!Ids.same(id, now)) {
      index.unsubscribe(id, this);
      id = now;
      index.subscribe(id, this);
      reconsiderAll();
    }
  }
}
