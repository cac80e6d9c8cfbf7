package javaemul.internal;

import javaemul.internal.annotations.UncheckedCast;
import jsinterop.annotations.JsFunction;

/**
 * Statements that stand where an expression must, as those of a switch expression do. A lambda of
 * one of these types becomes a bare JavaScript function, which the optimiser can inline.
 */
public final class Blocks {
  private Blocks() {}

  /** For a result whose type has no name, and so is left to inference. */
  @UncheckedCast
  public static <T> T run(Of<T> block) {
    return block.run();
  }

  @JsFunction
  public interface Of<T> {
    @UncheckedCast
    T run();
  }

  @JsFunction
  public interface OfBoolean {
    boolean run();
  }

  @JsFunction
  public interface OfByte {
    byte run();
  }

  @JsFunction
  public interface OfChar {
    char run();
  }

  @JsFunction
  public interface OfShort {
    short run();
  }

  @JsFunction
  public interface OfInt {
    int run();
  }

  @JsFunction
  public interface OfLong {
    long run();
  }

  @JsFunction
  public interface OfFloat {
    float run();
  }

  @JsFunction
  public interface OfDouble {
    double run();
  }
}
