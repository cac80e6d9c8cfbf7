package semantics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import vertebra.model.Merge;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;

/** Cases at the edge of each of the plugin's passes. They give the same text on a JVM. */
public final class Probes {
  private static String setting = "unset";

  private boolean neverSet;
  private Boolean boxed;
  private String missing;
  private int counted;

  private Probes() {}

  /** The results, given the number 1. */
  public static String run(int one) {
    List<Object> results = new ArrayList<>();
    fields(one, results);
    equality(one, results);
    methods(one, results);
    sorting(one, results);
    inlining(one, results);
    aliases(one, results);
    plainObjects(one, results);
    results.add(("a" + one).chars().sum());
    results.add(Integer.MAX_VALUE + one);
    setting = "set " + one;
    results.add(Lazy.SEEN.text);
    return results.toString();
  }

  private static void fields(int one, List<Object> results) {
    Probes first = new Probes();
    Probes second = new Probes();
    second.neverSet = first.neverSet;
    second.boxed = false;
    (one == 1 ? second : first).counted++;
    results.add(second.neverSet ? "A BRANCH THAT CANNOT BE TAKEN" : "folded");
    results.add(first.boxed + " " + second.boxed + " " + second.counted);
    first.missing = one == 1 ? second.missing : "other";
    results.add(first.missing + "!");
  }

  @SuppressWarnings("ReferenceEquality")
  private static void equality(int one, List<Object> results) {
    Object text = "" + one;
    Object box = new Text("" + one);
    Object number = (double) one;
    results.add(text == box);
    results.add(text.equals(number));
    results.add(("" + one).equals(box.toString()));
  }

  private static void methods(int one, List<Object> results) {
    Shape shape = one == 1 ? new Square() : new Circle();
    IntSupplier lambda = one == 1 ? () -> one + 1 : () -> 0;
    List<Object> held = new ArrayList<>();
    held.add(lambda);
    results.add(shape.describe() + " " + shape.corners() + " " + lambda.getAsInt());
    results.add(held.contains(lambda));
  }

  private static void sorting(int one, List<Object> results) {
    List<String> words = new ArrayList<>();
    for (String word : new String[] {"bb", (new String[one])[0], "c", "aa", "a"}) {
      words.add(word);
    }
    words.sort(Comparator.nullsFirst(Comparator.comparingInt(String::length)));
    results.add(words.toString());
    words.remove(0);
    words.sort(null);
    results.add(words);
  }

  private static void inlining(int one, List<Object> results) {
    String text = "abcd" + one;
    String copy = "";
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      int next = i + (c > 1000 ? 2 : 1);
      copy += c < 128 ? text.substring(i, next) : "?";
      i = next;
    }
    results.add(copy);
  }

  @SuppressWarnings("AssignmentExpression")
  private static void aliases(int one, List<Object> results) {
    for (int i = 0; i < 2 * one; i++) {
      setting = "before " + i;
      appendAfterChange(setting, results);
      String local = "first " + i;
      appendTwice(local, local = "second " + i, results);
    }
  }

  private static void appendAfterChange(String given, List<Object> results) {
    for (int i = 0; i < given.length(); i += 7) {
      setting = "after";
      results.add(given + setting);
    }
  }

  private static void appendTwice(String first, String second, List<Object> results) {
    for (int i = 0; i < first.length(); i += 7) {
      results.add(first + second + first);
    }
  }

  /** A reply and a page become object literals. The types whose class is asked for must not. */
  private static void plainObjects(int one, List<Object> results) {
    Set<Object> replies = new HashSet<>();
    Reply reply = Reply.of(null, Origin.SERVER).withVersion("v" + one);
    replies.add(reply);
    replies.add(reply);
    replies.add(Reply.of(null, Origin.SERVER));
    results.add(replies.size() + " " + replies.contains(reply) + " " + reply.version());

    Page page = Page.of(null, Origin.SERVER);
    Page other = one == 1 ? Page.of(null, Origin.STORAGE) : page;
    results.add(
        page.equals(other) + " " + (page.hashCode() == (one == 1 ? page : other).hashCode()));
    Class<?> rules = Merge.all().getClass();
    results.add(rules.equals(Query.all().getClass()));
  }

  private static final class Lazy {
    static final Text SEEN = new Text(setting);
  }

  private static final class Text {
    final String text;

    Text(String text) {
      this.text = text;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private abstract static class Shape {
    String describe() {
      return "shape";
    }

    String corners() {
      return "A METHOD THAT EVERY CLASS OVERRIDES";
    }
  }

  private static final class Square extends Shape {
    @Override
    String describe() {
      return "square " + super.describe();
    }

    @Override
    String corners() {
      return "four";
    }
  }

  private static final class Circle extends Shape {
    @Override
    String describe() {
      return "circle";
    }

    @Override
    String corners() {
      return "none";
    }
  }
}
