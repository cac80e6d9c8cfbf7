package vertebra.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Rows that are written just before the commit. PostgreSQL gets them in one round trip. */
final class LastInserts {
  private static final int MOST_TOGETHER = 100;

  private record Insert(String sql, List<Object> values) {}

  /**
   * Filled as the commit begins, when no savepoint can take a row back, and sent straight after.
   */
  private static final ThreadLocal<List<Insert>> DUE = ThreadLocal.withInitial(ArrayList::new);

  private LastInserts() {}

  static void add(Database database, String sql, Object... values) {
    // Whatever is here was left by a commit that failed.
    DUE.remove();
    database.transactions.beforeCommit(
        () -> {
          if (DUE.get().isEmpty()) {
            database.transactions.beforeCommit(() -> send(database));
          }
          DUE.get().add(new Insert(sql, Arrays.asList(values)));
        });
  }

  private static void send(Database database) {
    List<Insert> all = DUE.get();
    DUE.remove();
    int step = database.dialect == Dialect.POSTGRESQL ? MOST_TOGETHER : 1;
    for (int start = 0; start < all.size(); start += step) {
      List<Insert> some = all.subList(start, Math.min(start + step, all.size()));
      database.update(
          some.stream().map(Insert::sql).collect(Collectors.joining(";")),
          some.stream().flatMap(insert -> insert.values().stream()).toArray());
    }
  }
}
