package kit;

import static support.Out.print;

import java.util.Arrays;
import jsinterop.annotations.JsProperty;

/** Fields that look unset from inside the library, each of which is set in some other way. */
public class Options {
  public boolean setByApp;
  protected String setBySubclass;
  boolean setByNeighbour;
  @JsProperty public boolean setByScript;
  public int addedTo;
  public int counted;
  public boolean orred;
  public double negativeZero;
  public long wide;
  public Boolean boxed;
  public Integer boxedZero;
  public Object holdsFalse;
  public String chained;
  public String copied;
  public String copiedFromOther;
  public String neverSet;

  public void copy(Options from) {
    copied = from.copied;
    copiedFromOther = from.setBySubclass;
  }

  /** Returns itself, so that a read of the result has an effect to lose. */
  public Options noisy() {
    print("receiver");
    return this;
  }

  public String describe() {
    return Arrays.asList(
            setByApp,
            setBySubclass,
            setByNeighbour,
            setByScript,
            addedTo,
            counted,
            orred,
            1 / negativeZero > 0,
            wide,
            boxed,
            boxedZero,
            holdsFalse,
            chained,
            copied,
            copiedFromOther,
            noisy().neverSet)
        .toString();
  }
}
