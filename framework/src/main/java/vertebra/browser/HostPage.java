package vertebra.browser;

import elemental2.core.Global;
import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.NodeList;
import vertebra.json.Json;
import vertebra.json.JsonException;

/**
 * What the server has put into the page: inlined records, and tokens in meta tags or cookies.
 *
 * <pre>{@code
 * RestAdapter rest =
 *     Rest.at("/api/boats").withCurrentHeader("X-CSRF-Token", () -> HostPage.meta("csrf-token"));
 * boats.request().preload(Query.all(), rest.firstPage(HostPage.json("boats")));
 * }</pre>
 */
public final class HostPage {
  private HostPage() {}

  /** The content of the {@code <script type="application/json">} element with this id. */
  public static Json json(String id) {
    Element script = DomGlobal.document.getElementById(id);
    if (script == null) {
      throw new IllegalArgumentException(
          "The page has no element with the id \""
              + id
              + "\". Put the data in a script element of type application/json.");
    }
    try {
      return Json.parse(script.textContent.trim());
    } catch (JsonException e) {
      throw e.about("#" + id);
    }
  }

  /** The content of the {@code <meta>} element with this name, or null. */
  public static String meta(String name) {
    NodeList<Element> tags = DomGlobal.document.querySelectorAll("meta");
    for (int i = 0; i < tags.length; i++) {
      if (name.equalsIgnoreCase(tags.getAt(i).getAttribute("name"))) {
        return tags.getAt(i).getAttribute("content");
      }
    }
    return null;
  }

  /** The percent-decoded value of the cookie with this name, or null. */
  public static String cookie(String name) {
    String cookies = "; " + DomGlobal.document.cookie + ";";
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
}
