package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static vertebra.view.PaperSurface.HEIGHT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import vertebra.model.Collection;
import vertebra.model.Merge;
import vertebra.model.Model;

public class WindowingJvmTest {
  private static final int SEEDS = 150;

  private Random random;
  private Collection<Line> lines;
  private PaperSurface<Line> page;
  private Windowing<Line> windowing;
  private List<Line> kept;
  private int tallest;

  private static final class Line extends Model {
    int height;
  }

  @Test
  public void whateverHappensTheRowsInSightAreARunOfTheListThatFillsTheViewport() {
    forEachSeed(
        () -> {
          for (int step = 0; step < 40; step++) {
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
              doAnything();
            }
            layOut();
            assertFilled();
            kept.forEach(line -> assertEquals(lines.contains(line), page.rows.contains(line)));
          }
        });
  }

  @Test
  public void aSmallScrollMovesTheRowsByExactlyThatMuch() {
    forEachSeed(
        () -> {
          jump();
          for (int step = 0; step < 60 && !lines.isEmpty(); step++) {
            page.scrollTo(page.scrollTop + random.nextInt(401) - 200);
            assertStillAfter(() -> {}, page.inSight().get(0));
          }
        });
  }

  @Test
  public void whatIsInSightStaysStillAsMembersAboveComeGoMoveAndGrow() {
    forEachSeed(
        () -> {
          start(2_000 + random.nextInt(2_000));
          page.scrollTo(page.extent() / 2);
          layOut();
          Line read = page.inSight().get(0);
          assertStillAfter(() -> insert(random.nextInt(lines.indexOf(read)), 500), read);
          assertStillAfter(() -> lines.removeAll(lines.first(300)), read);
          assertStillAfter(() -> lines.at(lines.indexOf(read) - 1).height += 33, read);
          assertStillAfter(() -> move(lines.at(lines.indexOf(read) - 1), 0), read);
          int index = lines.indexOf(read);
          Runnable leave = () -> move(read, random.nextBoolean() ? 0 : lines.size() - 1);
          if (page.inSight().size() > 2) {
            assertStillAfter(leave, lines.at(index + 1));
          } else {
            leave.run();
            layOut();
          }
          assertEquals("The reader stays behind", index, lines.indexOf(page.inSight().get(0)), 30);
        });
  }

  @Test
  public void layingOutAgainChangesNothing() {
    forEachSeed(
        () -> {
          jump();
          layOut();
          List<Line> rows = List.copyOf(page.rows);
          int scrolls = page.scrollsByTheList;
          layOut();
          assertEquals(rows, page.rows);
          assertEquals(scrolls, page.scrollsByTheList);
        });
  }

  @Test
  public void aNewOrderKeepsTheIndexAndAListAtItsTopStaysThere() {
    seed(1);
    start(1_000);
    insert(0, 10);
    layOut();
    assertEquals(0, page.offsetOf(lines.at(0)), 0);

    page.scrollTo(page.extent() / 3);
    layOut();
    int index = lines.indexOf(page.inSight().get(0));
    shuffle();
    layOut();
    assertEquals(index, lines.indexOf(page.inSight().get(0)), 1);
  }

  @Test
  public void halfAMillionRowsFitInABrowserAndBothEndsAndEachRowCanBeReached() {
    seed(2);
    tallest = 200;
    start(500_000);
    assertTrue(page.extent() < Windowing.TALLEST * 1.01);

    page.scrollTo(page.extent() / 2);
    layOut();
    assertEquals(250_000, lines.indexOf(page.inSight().get(0)), 500);
    for (int step = 0; step < 200; step++) {
      page.scrollTo(page.scrollTop + 100);
      assertStillAfter(() -> {}, page.inSight().get(0));
    }
    assertEquals("A fling must not be interrupted", 0, page.scrollsByTheList);

    page.scrollTo(page.extent());
    layOut();
    assertEquals(HEIGHT, page.offsetOf(lines.at(-1)) + lines.at(-1).height, 1);
    page.scrollTo(3_000);
    layOut();
    while (page.scrollTop > 0) {
      page.scrollTo(page.scrollTop - 50);
      assertStillAfter(() -> {}, page.inSight().get(0));
    }
    assertSame(lines.at(0), page.inSight().get(0));
  }

  @Test
  public void slicesThatArriveOutOfSightMakeNoRows() {
    seed(3);
    start(100);
    int made = page.rowsMade;
    for (int slice = 0; slice < 20; slice++) {
      insert(lines.size(), 2_500);
      layOut();
    }
    assertEquals(made, page.rowsMade);
  }

  @Test
  public void rowsOfNoHeightDoNotMakeTheWholeList() {
    seed(4);
    start(0);
    insert(0, 50_000);
    lines.forEach(line -> line.height = 0);
    layOut();
    assertTrue(page.rowsMade < 3_000);
  }

  private void forEachSeed(Runnable property) {
    for (int seed = 0; seed < SEEDS; seed++) {
      seed(seed);
      start(random.nextInt(List.of(5, 60, 3_000).get(seed % 3)));
      try {
        property.run();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Seed " + seed, e);
      }
    }
  }

  private void seed(int seed) {
    random = new Random(seed * 7919L);
    tallest = List.of(1, 30, 150, 900).get(seed % 4);
  }

  private void start(int count) {
    lines = new Collection<>(Line::new);
    page = new PaperSurface<>(line -> line.height);
    windowing = new Windowing<>(lines, page);
    kept = new ArrayList<>();
    insert(0, count);
    layOut();
  }

  private void layOut() {
    windowing.layOut(kept, null);
  }

  private void jump() {
    page.scrollTo(random.nextDouble() * page.extent());
    layOut();
  }

  private void doAnything() {
    Line any = lines.at(random.nextInt(lines.size() + 1));
    switch (random.nextInt(9)) {
      case 0:
        page.scrollTo((random.nextDouble() * 1.2 - 0.1) * page.extent());
        break;
      case 1:
        page.scrollTo(page.scrollTop + random.nextInt(1_601) - 800);
        break;
      case 2:
        insert(random.nextInt(lines.size() + 1), 1 + random.nextInt(200));
        break;
      case 3:
        List<Line> leaving = lines.toList();
        leaving.removeIf(line -> random.nextBoolean());
        lines.removeAll(leaving);
        break;
      case 4:
        lines.removeAll(page.inSight());
        break;
      case 5:
        shuffle();
        break;
      case 6:
        page.rows.forEach(line -> line.height = anyHeight());
        break;
      case 7:
        windowing.hide();
        break;
      default:
        kept = any == null ? List.of() : List.of(any, lines.at(random.nextInt(lines.size())));
    }
  }

  private int anyHeight() {
    return 20 + random.nextInt(tallest);
  }

  private void insert(int index, int count) {
    List<Line> added = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      added.add(new Line());
      added.get(i).height = anyHeight();
    }
    lines.set(added, Merge.all().withoutRemoving().at(index));
  }

  private void move(Line line, int index) {
    lines.remove(line);
    lines.set(List.of(line), Merge.all().withoutRemoving().at(index));
  }

  private void shuffle() {
    List<Line> order = lines.toList();
    Collections.shuffle(order, random);
    lines.set(order);
  }

  private void assertStillAfter(Runnable change, Line line) {
    double offset = page.offsetOf(line);
    change.run();
    layOut();
    assertEquals(offset, page.offsetOf(line), 1);
    assertFilled();
  }

  private void assertFilled() {
    List<Line> shown = page.inSight();
    assertEquals(lines.isEmpty(), shown.isEmpty());
    assertTrue("Rows: " + page.rows.size(), page.rows.size() <= 2 * HEIGHT / 20 + 6);
    if (shown.isEmpty()) {
      return;
    }
    int index = lines.indexOf(shown.get(0));
    double edge = page.offsetOf(shown.get(0));
    assertTrue("A gap shows above", edge <= 0);
    for (Line line : shown) {
      assertSame(lines.at(index++), line);
      assertEquals(edge, page.offsetOf(line), 0.001);
      edge += line.height;
    }
    assertTrue("A gap shows below", edge >= HEIGHT - 1 || index == lines.size());
  }
}
