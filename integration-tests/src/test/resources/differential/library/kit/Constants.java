package kit;

import static support.Out.print;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import jsinterop.annotations.JsProperty;

/** Initialisers that look as if they only make constants. Only that of {@link Fresh} does. */
public final class Constants {
  public static int level;
  public static Supplier<String> source;

  public static class Box {
    public Object content;

    Box(Object content) {
      this.content = content;
    }
  }

  public static final class Fresh {
    public static final Box BOX = new Box("fresh");
    public static Box replaceable = new Box(new Box(null));
    public static final IntSupplier LEVEL = () -> level;
  }

  public static final class ReadsAVariable {
    public static final Box BOX = levelNow();

    private static Box levelNow() {
      return new Box("level " + level);
    }
  }

  public static final class CopiesAVariable {
    public static final Box BOX = new Box(source);
  }

  public static final class ReadsAConstant {
    public static final Box BOX = new Box(Fresh.BOX.content);
  }

  public static final class WritesAConstant {
    public static final Object CONTENT = Fresh.BOX.content = "overwritten";
  }

  public static final class WritesAVariable {
    public static final Box BOX = new Box(null);

    static {
      source = null;
    }
  }

  public static final class CallsTheApp {
    public static final Box BOX = new Box(source.get());
  }

  private static class Announced {
    Announced() {
      print("constructed");
    }
  }

  public static final class HasANoisyParent extends Announced {
    public static final Object INSTANCE = new HasANoisyParent();
  }

  public static final class CallsASetter {
    public static final CallsASetter INSTANCE = new CallsASetter();

    CallsASetter() {
      setCaption("set");
    }

    @JsProperty
    void setCaption(String caption) {
      print(caption);
    }
  }

  public static final class Throws {
    public static final Box BOX = fail();

    private static Box fail() {
      throw new IllegalStateException("Never needed.");
    }
  }
}
