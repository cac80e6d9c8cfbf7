package vertebra.browser;

import static vertebra.internal.BuiltIns.document;

import elemental2.dom.Element;
import vertebra.internal.PageTokens;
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
    Element script = document().getElementById(id);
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
    return PageTokens.get().meta(name);
  }

  /** The percent-decoded value of the cookie with this name, or null. */
  public static String cookie(String name) {
    return PageTokens.get().cookie(name);
  }
}
