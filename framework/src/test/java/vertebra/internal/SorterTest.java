package vertebra.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.Test;

public class SorterTest {
  @Test
  public void itGivesTheOrderThatTheJreDoesTiesIncluded() {
    Random random = new Random(1);
    Comparator<Integer> byTens = (a, b) -> a / 10 - b / 10;
    for (int size = 0; size < 80; size++) {
      List<Integer> items = new ArrayList<>();
      while (items.size() < size) {
        items.add(random.nextInt(100));
      }
      List<Integer> expected = new ArrayList<>(items);
      expected.sort(byTens);
      Sorter.sort(items, byTens);
      assertEquals(expected, items);
    }
  }

  @Test
  public void anOrderThatThrowsLeavesTheItemsAsTheyWere() {
    List<String> items = new ArrayList<>(List.of("3", "2", "1", "x"));
    Comparator<String> byNumber = Comparator.comparingInt(Integer::parseInt);
    assertThrows(NumberFormatException.class, () -> Sorter.sort(items, byNumber));
    assertEquals(List.of("3", "2", "1", "x"), items);
  }
}
