package together;

import static support.Out.one;
import static support.Out.print;

import jsinterop.annotations.JsType;

/** Fields whose only writes look like defaults. */
public final class UnsetFields {
  @JsType
  public static final class Ballot {
    private Boolean vote;
    private Double share;

    public Ballot(boolean cast) {
      if (cast) {
        vote = false;
        share = 0.0;
      }
    }

    String describe() {
      return vote + " " + (share == null);
    }
  }

  public static void main(String[] args) {
    print(new Ballot(one() == 1).describe());
    print(new Ballot(one() == 2).describe());
  }
}
