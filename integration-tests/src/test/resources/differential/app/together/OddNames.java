package together;

import static support.Out.one;
import static support.Out.print;

/** Members whose names resemble those that J2CL makes up. */
public final class OddNames {
  private static class Scale {
    int m_size = 2;
    String $implements__ = "field";

    int f(int x) {
      return m_size * x;
    }

    String f_() {
      return $implements__;
    }
  }

  private static final class Shift extends Scale {
    @Override
    int f(int x) {
      return x + 40;
    }
  }

  private static class Word {
    int f(int x) {
      return ("word" + x).length();
    }
  }

  private static final class Silence extends Word {
    @Override
    int f(int x) {
      return -x;
    }
  }

  public static void main(String[] args) {
    for (int i = 0; i <= one(); i++) {
      Scale scale = i == 0 ? new Scale() : new Shift();
      Word word = i == 0 ? new Word() : new Silence();
      print(scale.f(5) + " " + scale.f_() + " " + word.f(10));
    }
  }
}
