package together;

import static support.Out.one;
import static support.Out.print;

import kit.Replaced;

/** The same unused option in classes of four origins. */
public final class Origins {
  public static void main(String[] args) {
    for (int i = 0; i <= one(); i++) {
      new kit.Idle(kit.Idle.SHARED).run();
      kit.Idle.SHARED.run();
      print(kit.Idle.SHARED == null);
      new kit.Neighbour().run();
      new Replaced().run();
      new vertebra.shop.Till().run();
    }
  }
}
