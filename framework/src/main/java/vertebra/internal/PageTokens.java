package vertebra.internal;

import static vertebra.internal.BuiltIns.document;

import elemental2.core.Global;
import elemental2.dom.Element;
import elemental2.dom.NodeList;

/** The tokens that a server leaves in the page or its cookies. A JVM has none. */
public class PageTokens {
  private PageTokens() {}

  /** Those of the platform that this code runs on. */
  public static PageTokens get() {
    return new OnJvm();
  }

  /** The content of the {@code <meta>} element with this name, or null. */
  public String meta(String name) {
    NodeList<Element> tags = document().querySelectorAll("meta");
    for (int i = 0; i < tags.length; i++) {
      if (name.equalsIgnoreCase(tags.getAt(i).getAttribute("name"))) {
        return tags.getAt(i).getAttribute("content");
      }
    }
    return null;
  }

  /** The percent-decoded value of the cookie with this name, or null. */
  public String cookie(String name) {
    String cookies = "; " + document().cookie + ";";
    int found = cookies.indexOf("; " + name + "=");
    if (found < 0) {
      return null;
    }
    int start = found + name.length() + 3;
    String value = cookies.substring(start, cookies.indexOf(';', start));
    try {
      return Global.decodeURIComponent(value);
    } catch (Throwable notEncoded) {
      return value;
    }
  }

  private static final class OnJvm extends PageTokens {
    @GwtIncompatible
    @Override
    public String meta(String name) {
      return null;
    }

    @GwtIncompatible
    @Override
    public String cookie(String name) {
      return null;
    }
  }
}
