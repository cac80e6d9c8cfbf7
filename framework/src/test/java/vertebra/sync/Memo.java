package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import vertebra.model.Attribute;
import vertebra.model.Model;

/** The model of the storage and live tests. */
public final class Memo extends Model {
  public final Attribute<String> text = string("text");
  public final Attribute<Boolean> done = bool("done");

  public static Memo of(String text) {
    Memo memo = new Memo();
    memo.text.set(text);
    return memo;
  }

  public static List<String> texts(Iterable<Memo> memos) {
    List<String> texts = new ArrayList<>();
    memos.forEach(memo -> texts.add(memo.text.get()));
    return texts;
  }
}
