package together;

import static support.Out.print;

import kit.Chain;

/** Watches a library's idle loops from outside. */
public final class LibraryLoops {
  private static final class Watched extends Chain {
    Watched(Chain next) {
      super(next);
    }

    @Override
    public Chain getFollower() {
      print("followed");
      return super.getFollower();
    }
  }

  public static void main(String[] args) {
    Chain last = new Watched(null);
    Chain chain = new Chain(new Watched(last));
    print(chain.walksToTheEnd());
    chain.walkFromANoisyStart();
    chain.walkThroughAGetter();
    last.visitor = () -> print("visited");
    chain.visitAll();
    print(chain.neverLoop());
  }
}
