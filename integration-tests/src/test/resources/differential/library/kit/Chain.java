package kit;

import static support.Out.print;

import jsinterop.annotations.JsProperty;

/** Loops that look idle, and each leave something behind. */
public class Chain {
  private final Chain next;
  private boolean neverSet;
  public Runnable visitor;

  public Chain(Chain next) {
    this.next = next;
  }

  public boolean walksToTheEnd() {
    Chain each = this;
    for (; each != null; each = each.next) {
      if (each.neverSet) {
        return false;
      }
    }
    return each == null;
  }

  public void walkFromANoisyStart() {
    for (Chain each = noisy(); each != null; each = each.next) {
      if (each.neverSet) {
        print("unreachable");
      }
    }
  }

  public void walkThroughAGetter() {
    // Closure takes a getter to have no effect, and would drop a method that had no other.
    print("walking");
    for (Chain each = this; each != null; each = each.getFollower()) {
      if (each.neverSet) {
        print("unreachable");
      }
    }
  }

  public void visitAll() {
    for (Chain each = this; each != null; each = each.next) {
      if (each.visitor != null) {
        each.visitor.run();
      }
    }
  }

  public int neverLoop() {
    int steps;
    for (steps = noisy() == this ? 5 : 6; neverSet; steps++) {
      print("unreachable");
    }
    do {
      steps++;
    } while (neverSet);
    while (noisy().neverSet) {
      steps++;
    }
    return steps;
  }

  @JsProperty
  public Chain getFollower() {
    return next;
  }

  private Chain noisy() {
    print("start");
    return this;
  }
}
