package vertebra.model;

import static org.junit.Assert.assertEquals;
import static vertebra.model.Boats.boat;
import static vertebra.model.Boats.boats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.Test;
import vertebra.model.Boats.Boat;

public class ServerValidationJvmTest {
  @Test
  public void manyThreadsValidateIncomingJsonWithoutDisturbingEachOther() throws Exception {
    List<Callable<Set<Integer>>> requests = new ArrayList<>();
    for (int thread = 0; thread < 8; thread++) {
      requests.add(ServerValidationJvmTest::validateMany);
    }
    ExecutorService pool = Executors.newFixedThreadPool(requests.size());
    Set<Integer> clientIds = new HashSet<>();
    try {
      for (Future<Set<Integer>> result : pool.invokeAll(requests)) {
        clientIds.addAll(result.get());
      }
    } finally {
      pool.shutdownNow();
    }
    assertEquals(8 * 2000, clientIds.size());
  }

  private static Set<Integer> validateMany() {
    Set<Integer> clientIds = new HashSet<>();
    Collection<Boat> boats = boats();
    LiveList<Boat> valid = boats.filter(each -> each.errors().isEmpty());
    for (int i = 0; i < 2000; i++) {
      Boat boat = boats.add(boat(i % 2 == 0 ? "{'name':'Tern'}" : "{'name':'T'}"));
      assertEquals(i % 2 == 0, boat.validate());
      assertEquals(i / 2 + 1, valid.size());
      clientIds.add(boat.clientId());
    }
    return clientIds;
  }
}
