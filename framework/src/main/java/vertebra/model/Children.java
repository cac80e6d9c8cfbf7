package vertebra.model;

import java.util.List;
import vertebra.state.internal.Graph;

/** One parent's has-many list. It hears of its own children alone, however many others change. */
final class Children<C extends Model> extends DerivedList<C> {
  private final Families<C> families;
  private final Model parent;
  private final Inputs inputs = own(new Inputs(this));
  private String id;

  Children(Families<C> families, Model parent) {
    super(families.children);
    this.families = families;
    this.parent = parent;
    Graph graph = Graph.begin();
    families.subscribe(parent, this);
    reconsiderAll();
    graph.end();
  }

  @Override
  void readInputs() {
    if (!isClosed()) {
      inputs.read(() -> followId(parent.id()));
    }
  }

  @Override
  boolean wants(C child) {
    Object name = families.nameOf(child);
    return name != null && (name == parent || name.equals(id));
  }

  @Override
  List<C> fromScratch() {
    List<C> all = families.childrenOf(parent, id);
    all.sort(this::compare);
    return all;
  }

  @Override
  protected void onClose() {
    families.unsubscribe(parent, this);
    families.unsubscribe(id, this);
    super.onClose();
  }

  private void followId(String now) {
    if (!Ids.same(id, now)) {
      families.unsubscribe(id, this);
      id = now;
      families.subscribe(id, this);
      reconsiderAll();
    }
  }
}
