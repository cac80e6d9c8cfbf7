package vertebra.model;

import java.util.List;
import vertebra.internal.Table;
import vertebra.state.Value;

/** A range of another list. Its work follows what enters and leaves, not the size of the range. */
final class ListSlice<M extends Model> extends ListDerivation<M> {
  private final Value<Integer> fromBound;
  private final Value<Integer> toBound;
  private final Inputs inputs = own(new Inputs());
  private int from;
  private int to;

  ListSlice(LiveList<M> source, Value<Integer> fromBound, Value<Integer> toBound) {
    super(source);
    this.fromBound = fromBound;
    this.toBound = toBound;
    followSource();
  }

  @Override
  void readInputs() {
    inputs.read(
        () -> {
          from = fromBound.get();
          to = toBound.get();
        });
  }

  @Override
  boolean wants(M model) {
    int index = source.members.positionOf(model);
    return index >= indexFor(from) && index < indexFor(to);
  }

  @Override
  List<M> fromScratch() {
    return source.members.range(indexFor(from), indexFor(to));
  }

  // Untouched models kept their order in the source, so they enter and leave at the ends alone.
  @Override
  List<M> withEdges(List<M> models) {
    Table<M, M> changed = Table.create();
    models.forEach(model -> changed.put(model, model));
    int size = members.size();
    int start = indexFor(from);
    int end = indexFor(to);
    addUntilKept(members, 0, size, 1, changed, models);
    addUntilKept(members, size - 1, size, -1, changed, models);
    addUntilKept(source.members, start, end - start, 1, changed, models);
    addUntilKept(source.members, end - 1, end - start, -1, changed, models);
    return models;
  }

  /** Walks {@code list}, adding to {@code models} until it meets an untouched member that stays. */
  private void addUntilKept(
      ListMembers<M> list, int first, int count, int step, Table<M, M> changed, List<M> models) {
    for (int i = 0; i < count; i++) {
      M model = list.at(first + i * step);
      if (changed.get(model) == null && members.has(model) && wants(model)) {
        return;
      }
      models.add(model);
    }
  }

  private int indexFor(int bound) {
    int size = source.members.size();
    return bound < 0 ? Math.max(size + bound, 0) : Math.min(bound, size);
  }
}
