package vertebra.view;

import elemental2.core.JsRegExp;
import elemental2.core.JsString;
import elemental2.dom.Element;
import jsinterop.base.Js;
import vertebra.state.Failures;

/** Keeps data from becoming code. These checks guard users, so they stay in optimised bundles. */
final class Safety {
  private static final String CODE_NAMES = "^(on.*|srcdoc|(inn|out)erHTML|protocol)$";

  /** The last four are how an SVG animation sets a link's address. */
  private static final String URL_NAMES = "^((.*:)?href|src|(form)?action|data|to|from|by|values)$";

  private Safety() {}

  /** Refuses an element whose text or address is a program. */
  static void checkElement(Element target) {
    if ("script".equals(target.localName)) {
      throw refusal("<script>");
    }
  }

  /** Refuses an attribute or property whose value is a program or markup. */
  static void checkName(Element target, String name) {
    checkElement(target);
    if (test(CODE_NAMES, name)) {
      throw refusal(name);
    }
  }

  /** False for a script URL. That comes from data, so it is reported and the view goes on. */
  static boolean admits(Element target, String name, String text) {
    if (!test(URL_NAMES, name)) {
      return true;
    }
    // A URL parser skips leading spaces and control characters, and tabs and line breaks anywhere.
    String url = Js.<JsString>uncheckedCast(text).replace(new JsRegExp("[\\t\\n\\r]", "g"), "");
    String start = "values".equals(name) ? "(^|;)" : "^";
    String schemes = target.matches("iframe,frame,object,embed") ? "javascript|data" : "javascript";
    if (test(start + "[\\0- ]*(" + schemes + "):", url)) {
      Failures.report(refusal("A script URL in " + name));
      return false;
    }
    return true;
  }

  private static boolean test(String pattern, String text) {
    return new JsRegExp(pattern, "i").test(text);
  }

  private static IllegalArgumentException refusal(String what) {
    return new IllegalArgumentException(what + " is refused, since it would run data as code.");
  }
}
