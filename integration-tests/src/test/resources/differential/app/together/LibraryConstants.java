package together;

import static support.Out.one;
import static support.Out.print;

import kit.Constants;

/** Changes what a library's initialisers can see, and then sets each of them off. */
public final class LibraryConstants {
  public static void main(String[] args) {
    Constants.level = 6 + one();
    Constants.source = () -> "from the app";
    print(Constants.Fresh.BOX.content + " " + Constants.Fresh.LEVEL.getAsInt());
    Constants.Fresh.replaceable = Constants.Fresh.BOX;
    Constants.Fresh.replaceable.content = "changed";
    print(Constants.ReadsAVariable.BOX.content);
    print(Constants.CopiesAVariable.BOX.content == Constants.source);
    print(Constants.ReadsAConstant.BOX.content);
    print(Constants.WritesAConstant.CONTENT + " " + Constants.Fresh.BOX.content);
    print(Constants.CallsTheApp.BOX.content);
    print(Constants.WritesAVariable.BOX.content + " " + (Constants.source == null));
    print(Constants.HasANoisyParent.INSTANCE != null);
    print(Constants.CallsASetter.INSTANCE != null);
    if (one() == 0) {
      print(Constants.Throws.BOX.content);
    }
  }
}
