package vertebra.sync;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.Collection;
import vertebra.sync.offline.LateView;

/**
 * Two tabs that save one record before either has seen the other's save, as localStorage allows.
 */
public class OverwrittenSaveTest extends MemoFixture {
  private final MemoryStorage disk = new MemoryStorage();
  private final List<LateView> views = new ArrayList<>();

  private Collection<Memo> tab() {
    return open(StorageAdapter.over(new LateView(disk.named("memos").store(), views, () -> {})));
  }

  private void spread() {
    for (boolean moved = true; moved; ) {
      moved = false;
      for (LateView view : views) {
        moved |= view.deliverNext();
      }
    }
  }

  private Memo inTwoTabs() {
    Memo memo = tab().create(Memo.of("tide")).value();
    memo.done.set(false);
    memo.save();
    return memo;
  }

  @Test
  public void editsToDifferentAttributesAreBothKept() {
    Memo here = inTwoTabs();
    Memo there = tab().at(0);

    here.request().save(here.text.toAbsent());
    there.request().save(there.done.to(true));
    spread();

    for (Memo memo : List.of(here, there, tab().at(0))) {
      assertEquals("null true", memo.text.get() + " " + memo.done.get());
    }
  }

  @Test
  public void aValueThatAnotherTabPutsBackOnPurposeStays() {
    Memo here = inTwoTabs();
    Memo there = tab().at(0);
    here.request().save(here.done.to(true));
    spread();

    there.request().save(there.done.to(false));
    spread();

    assertFalse(here.done.get());
    assertFalse(tab().at(0).done.get());
  }

  @Test
  public void howeverSavesAndNewsInterleaveEachAttributeEndsWithItsLastSave() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      views.clear();
      Memo first = inTwoTabs();
      List<Memo> tabs = List.of(first, tab().get(first.id()), tab().get(first.id()));
      JsonBuilder last = Json.object().putAll(first.toJson());
      for (int step = 0; step < 30; step++) {
        int which = random.nextInt(tabs.size());
        clock.advance(2);
        if (random.nextBoolean()) {
          views.get(which).deliverNext();
        } else {
          Memo memo = tabs.get(which);
          memo.request()
              .save(which == 0 ? memo.done.to(!memo.done.get()) : memo.text.to("v" + step));
          last.put(which == 0 ? "done" : "text", memo.toJson().get(which == 0 ? "done" : "text"));
        }
      }
      spread();

      Json expected = last.build();
      for (Memo memo : tabs) {
        assertEquals("Seed " + seed, expected, memo.toJson());
      }
      first.destroy();
    }
  }
}
