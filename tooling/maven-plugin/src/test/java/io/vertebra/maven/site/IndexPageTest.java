package io.vertebra.maven.site;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.vertebra.maven.support.BuildException;
import java.util.List;
import org.junit.Test;

public class IndexPageTest {
  private static final String TAG = "<script defer src=\"app.js\"></script>\n";

  @Test
  public void templatesAreTakenWholeAndWithoutThePageAround() {
    String nested = "<template id=a><p><template><b></b></template></p></template>";

    assertEquals(
        nested, new IndexPage("<!-- <template> --><h1></h1>" + nested + "<p>").templates());
  }

  @Test
  public void theScriptEndsTheHeadAndNotAComment() {
    IndexPage page = new IndexPage("<HEAD><!-- </head> <script src=app.js> --></HEAD>");

    assertEquals(
        "<HEAD><!-- </head> <script src=app.js> -->" + TAG + "</HEAD>",
        page.withScript("app.js").html());
  }

  @Test
  public void aPageThatPlacesTheScriptItselfIsLeftAlone() {
    IndexPage page = new IndexPage("<body><script src='./app.js'></script>");

    assertEquals(page, page.withScript("app.js"));
  }

  @Test
  public void aPageWithoutAHeadStillGetsItsBaseAndScript() {
    IndexPage page =
        new IndexPage("<!doctype html><header></header>").withBase("/").withScript("app.js");

    assertEquals("<!doctype html><base href=\"/\"><header></header>" + TAG, page.html());
  }

  @Test
  public void theBaseReplacesThePagesOwnWhateverItsSlashes() {
    for (String base : List.of("shop", "/shop", " /shop/ ")) {
      assertEquals(
          "<head><base href=\"/shop/\">",
          new IndexPage("<head><base href=/>").withBase(base).html());
    }
  }

  @Test
  public void aBaseThatIsNotAPathIsRefused() {
    var failure = assertThrows(BuildException.class, () -> new IndexPage("").withBase("\"><b>"));

    assertEquals("The base \"\"><b>\" must be a path, such as / or /shop/.", failure.getMessage());
  }
}
