package together;

import static support.Out.one;
import static support.Out.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the JRE's own toString methods print, apart from the names of classes. */
public final class DefaultTexts {
  private static final class Numbered {
    @Override
    public int hashCode() {
      return 254 + one();
    }
  }

  public static void main(String[] args) {
    Object numbered = new Numbered();
    print(numbered.toString().equals(numbered.getClass().getName() + "@ff"));
    Throwable failure = new IllegalStateException("cause " + one());
    print(failure.toString().equals(failure.getClass().getName() + ": cause 1"));
    print(new RuntimeException(failure).getMessage().endsWith(": cause 1"));
    List<Object> list = new ArrayList<>(Arrays.asList(null, 'c', 2L));
    list.add(list);
    print(list);
  }
}
