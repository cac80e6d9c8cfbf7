package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.nio.file.Path;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Material Web comes from node_modules, and Shoelace from its WebJar. */
public class ComponentsIT {
  private static final Path SITE = Fixture.offlineSite("components");

  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(SITE, "/");
  private Page page;

  @Before
  public void open() {
    page = browser.open(server.url(""));
    assertThat(name()).hasValue("Tern");
  }

  private Locator name() {
    return page.locator("md-outlined-text-field input");
  }

  private void assertHas(String id, String json) {
    assertThat(page.locator(id)).containsText(json.replace('\'', '"'));
  }

  private void assertProperty(String selector, String name, Object value) {
    assertThat(page.locator(selector)).hasJSProperty(name, value);
  }

  @Test
  public void theModelReachesEachKindOfComponent() {
    assertProperty("md-outlined-select", "value", "yawl");
    assertProperty("md-switch", "selected", true);

    page.click("#other");

    assertThat(name()).hasValue("Skua");
    assertProperty("md-switch", "selected", false);
    assertProperty("md-checkbox", "checked", true);
    assertProperty("md-radio[value=steel]", "checked", true);
    assertProperty("md-outlined-select", "value", "sloop");
    assertThat(page.locator("sl-input input")).hasValue("Bergen");
    assertThat(page.locator("sl-select sl-tag")).hasText(new String[] {"Tuesday", "Wednesday"});
    assertProperty("sl-rating", "value", 5);
  }

  @Test
  public void eachKindOfComponentReachesTheModelAndAResetUndoesIt() {
    name().press("End");
    page.keyboard().type("s");
    assertHas("#model", "'name':'Terns'");
    page.click("md-switch");
    page.click("md-checkbox");
    page.click("md-radio[value=steel]");
    page.click("md-outlined-select");
    page.click("md-select-option[value=sloop]");
    assertHas("#model", "'afloat':false,'insured':true,'hull':'steel','rig':'sloop'");
    page.fill("sl-input input", "Cork");
    page.locator("sl-select [role=combobox]").press("ArrowDown");
    page.click("sl-option[value=wed]");
    assertHas("#model", "'port':'Cork','days':['mon','wed']");
    page.keyboard().press("Escape");

    page.click("[type=reset]");

    assertThat(name()).hasValue("Tern");
    assertHas("#model", "'hull':'wood','rig':'yawl','crew':3,'port':'Oslo','days':['mon']");
    assertProperty("md-outlined-select", "value", "yawl");
  }

  @Test
  public void anErrorGetsTheFocusAndSubmitTakesAValueThatCameWithNoEvent() {
    name().fill("");
    page.click("md-filled-button");
    assertThat(page.locator(".field-error")).isVisible();
    assertThat(name()).isFocused();

    page.locator("md-outlined-text-field").evaluate("field => field.value = 'Auk'");
    page.locator("form").evaluate("form => form.requestSubmit()");

    assertHas("#saved", "'name':'Auk'");
    assertThat(page.locator(".field-error")).hasCount(0);
  }

  @Test
  public void propertiesAndEventsAreTyped() {
    page.locator("sl-rating [role=slider]").press("ArrowRight");
    assertHas("#model", "'stars':3");

    page.hover("sl-rating");

    assertHas("#heard", "hover 4");
  }

  @Test
  public void elementsThatAreDefinedLateAreBoundThen() {
    page.addScriptTag(new Page.AddScriptTagOptions().setUrl("late.js"));
    assertThat(page.locator("late-stepper")).hasText(new String[] {"number 4", "number 3"});
    assertHas("#heard", "sum 7");

    page.click("late-stepper[name]");
    assertHas("#heard", "sum 8");

    page.locator("form").evaluate("form => form.requestSubmit()");
    assertThat(page.locator("#saved")).isEmpty();
  }

  @Test
  public void theLibrariesAreFingerprintedAndWorkOffline() {
    assertEquals(
        List.of("components.HASH.js", "lib/@shoelace-style/shoelace/cdn/themes/light.HASH.css"),
        FileTrees.list(SITE).keySet().stream()
            .filter(path -> path.matches("(lib|components).*\\.(js|css)"))
            .map(path -> path.replaceFirst("[0-9a-f]{10}", "HASH"))
            .toList());
    Wait.untilAvailableOffline(page);
    server.stop();

    page.reload();

    assertThat(name()).hasValue("Tern");
    assertThat(page.locator("sl-input input")).hasValue("Oslo");
    assertThat(page.locator("sl-input [part~=base]")).hasCSS("height", "40px");
  }
}
