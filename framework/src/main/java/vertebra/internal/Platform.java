package vertebra.internal;

import elemental2.core.JsArray;
import elemental2.core.JsRegExp;
import elemental2.core.Uint8Array;
import elemental2.dom.DomGlobal;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.base.Js;

/** Regular expressions, random ids and the console, from the browser or from the JDK. */
public class Platform {
  private Platform() {}

  /** The platform that this code runs on. */
  public static Platform get() {
    return new OnJvm();
  }

  /** False on a JVM. */
  public boolean isBrowser() {
    return true;
  }

  /**
   * Matches all of {@code text}. Returns null for no match; otherwise the whole text followed by
   * each group, with null for a group that took no part.
   */
  public String[] match(String regex, String text) {
    JsArray<String> groups = new JsRegExp("^(?:" + regex + ")$", "u").exec(text);
    if (groups == null) {
      return null;
    }
    String[] result = new String[groups.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = groups.getAt(i);
    }
    return result;
  }

  /** A version 4 UUID. It avoids {@code crypto.randomUUID}, which pages on plain http lack. */
  public String randomId() {
    Uint8Array bytes = new Uint8Array(36);
    getRandomValues(bytes);
    String id = "";
    for (int i = 0; i < 36; i++) {
      int random = Js.coerceToInt(bytes.getAt(i));
      int digit = i == 14 ? 4 : i == 19 ? 8 + (random & 3) : random & 15;
      boolean dash = i == 8 || i == 13 || i == 18 || i == 23;
      id += dash ? "-" : "0123456789abcdef".substring(digit, digit + 1);
    }
    return id;
  }

  /** Writes a failure and its stack to the console. */
  public void log(Throwable failure) {
    DomGlobal.console.error(failure.getMessage(), failure);
  }

  @JsMethod(namespace = JsPackage.GLOBAL, name = "crypto.getRandomValues")
  private static native void getRandomValues(Uint8Array bytes);

  /** Compiling costs far more than matching, and a program has few patterns. */
  @GwtIncompatible
  private static final class Patterns {
    private static final int MOST_KEPT = 500;
    private static final Map<String, Pattern> KEPT = new ConcurrentHashMap<>();

    static Pattern of(String regex) {
      if (KEPT.size() > MOST_KEPT) {
        KEPT.clear();
      }
      return KEPT.computeIfAbsent(regex, Pattern::compile);
    }
  }

  private static final class OnJvm extends Platform {
    @GwtIncompatible
    @Override
    public boolean isBrowser() {
      return false;
    }

    @GwtIncompatible
    @Override
    public String[] match(String regex, String text) {
      Matcher matcher = Patterns.of(regex).matcher(text);
      if (!matcher.matches()) {
        return null;
      }
      String[] result = new String[matcher.groupCount() + 1];
      for (int i = 0; i < result.length; i++) {
        result[i] = matcher.group(i);
      }
      return result;
    }

    @GwtIncompatible
    @Override
    public String randomId() {
      return UUID.randomUUID().toString();
    }

    @GwtIncompatible
    @Override
    public void log(Throwable failure) {
      System.getLogger("vertebra").log(System.Logger.Level.ERROR, "Unhandled failure", failure);
    }
  }
}
