package support;

import java.util.ArrayList;
import java.util.List;

/** What a program needs of its platform, on a JVM. */
public final class Out {
  public static final List<String> PRINTED = new ArrayList<>();

  public static void print(Object line) {
    PRINTED.add(String.valueOf(line));
  }

  public static int one() {
    return 1;
  }

  public static void setByName(Object target, String field, Object value) {
    try {
      target.getClass().getField(field).set(target, value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(field, e);
    }
  }
}
