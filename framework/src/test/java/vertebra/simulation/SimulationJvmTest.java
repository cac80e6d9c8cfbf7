package vertebra.simulation;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class SimulationJvmTest {
  @Test
  public void aThousandSeedsKeepEveryPromiseUnderEveryKindOfFault() {
    Map<String, Integer> tally = new HashMap<>();

    for (int seed = 0; seed < 1000; seed++) {
      World world = Simulation.run(seed, Sabotage.NONE, tally);
      if (world.referee.verdict != null) {
        throw new AssertionError(Simulation.report(seed, world));
      }
    }

    List<String> events =
        List.of(
            "commit",
            "crash",
            "split write",
            "storage full",
            "not accepted",
            "offline",
            "request lost",
            "request doubled",
            "reply lost",
            "answer 401",
            "answer 412",
            "answer 429",
            "answer 502",
            "answer 503",
            "push",
            "socket dropped",
            "refused",
            "retry",
            "discard",
            "keep mine",
            "keep theirs",
            "late storage",
            "login page",
            "login csrf",
            "portal 200",
            "portal 404",
            "unreadable read",
            "still running",
            "filtered",
            "stalled",
            "discard pending",
            "created again",
            "tags gzip",
            "tags weak",
            "tags marked",
            "creates location",
            "creates see other",
            "says OK",
            "trailing slash",
            "errors spring",
            "errors fastapi",
            "errors problem",
            "ids in links",
            "pages from 0",
            "local times",
            "moved by 308",
            "log read",
            "answer 304",
            "answer 410",
            "batched",
            "batch stopped");
    events.forEach(
        event ->
            assertTrue(event + " is too rare in " + tally, tally.getOrDefault(event, 0) >= 20));
  }

  @Test
  public void aSeedGivesTheSameHistoryEveryTime() {
    for (int seed = 0; seed < 20; seed++) {
      assertEquals(
          Simulation.run(seed, Sabotage.NONE, new HashMap<>()).history(),
          Simulation.run(seed, Sabotage.NONE, new HashMap<>()).history());
    }
  }
}
