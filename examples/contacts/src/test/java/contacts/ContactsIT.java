package contacts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.options.ColorScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.Test;
import vertebra.json.Json;

/** Everyday use. */
public class ContactsIT extends ContactsFixture {
  @Test
  public void contactsAreAddedFoundGroupedAndDeletedWhileAnotherBrowserWatches() {
    Tab tab = visit(server.url("")).isAt("contacts");
    Tab other = visit(server.url("contacts"));
    assertThat(tab.find(".nobody")).isVisible();

    tab.press("Groups").find(".add input").fill("Work");
    tab.press("Add group").synced().press("New contact").isAt("contacts/new");
    assertThat(tab.field("name")).isFocused();
    tab.fill("email", "nowhere").field("email").press("Enter");
    assertThat(tab.find("[aria-invalid=true]")).hasCount(2);
    assertThat(tab.field("name")).isFocused();
    tab.audit("form").fill("name", "Zoë Adler").fill("email", "zoe@example.org");
    tab.field("group_id").selectOption("Work");
    tab.field("email").press("Enter");
    tab.isAt("contacts/1").shows("article .group", "Work").add("émile Roy").add("Ben Okri");
    other.lists("Ben Okri", "émile Roy", "Zoë Adler");

    other.find(".search").fill(" ADLER zoe");
    other.lists("Zoë Adler").find(".search").fill("nobody");
    assertThat(other.find(".no-match")).isVisible();
    other.find(".search").fill("");
    other.find(".search").press("ArrowDown");
    for (String name : List.of("Ben Okri", "émile Roy", "Zoë Adler")) {
      other.page().keyboard().press("ArrowDown");
      other.shows("main h1", name);
    }
    assertThat(other.page()).hasTitle("Zoë Adler · Contacts");
    other.find(".filters select").selectOption("Work");
    other.lists("Zoë Adler").press("Edit").isAt("contacts/1/edit").page().reload();
    assertThat(other.field("group_id")).hasValue("1");

    tab.open("Zoë").press("Delete").press("Delete").isAt("contacts").synced();
    assertEquals(List.of("émile Roy", "Ben Okri"), stored("name"));
    assertThat(other.find(".deleted")).isVisible();
    other.fill("phone", "555").save().isAt("contacts/4");
    tab.open("Zoë").shows("article .phone", "555").press("Groups").shows(".size", "1 contact");
    tab.find(".groups li input").fill("Office");
    tab.find(".groups li input").press("Enter");
    other.shows("article .group", "Office");
    tab.audit("groups").press("Delete").press("Delete");
    assertThat(other.find("article .group")).isHidden();

    tab.page().navigate(server.url("contacts/1"));
    tab.shows("main h1", "No such contact").page().navigate(server.url("contacts/1/2"));
    tab.shows("main h1", "No such page");
  }

  @Test
  public void theShoelaceSwitchKeepsTheFormOpenForAnotherContact() {
    Tab tab = visit(server.url("contacts/new"));
    tab.find("sl-switch [part=control]").click();

    tab.fill("name", "Ada").press("Save").lists("Ada");
    assertThat(tab.field("name")).hasValue("");
    assertThat(tab.find("sl-switch input")).isChecked();

    tab.find("sl-switch [part=control]").click();
    tab.fill("name", "Ben").save().lists("Ada", "Ben");
  }

  @Test
  public void unsavedChangesAreGuardedFromLinksTheListBackAndReload() {
    post("contacts", "{'name':'Ada'}", "{'name':'Ben'}");
    Tab tab = visit(server.url("contacts/1")).press("Edit").press("Cancel").isAt("contacts/1");
    tab.press("Edit").fill("phone", "5").fill("phone", "").press("Cancel").isAt("contacts/1");

    tab.press("Edit").fill("name", "Ada L.").open("Ben").shows(".question", "Discard");
    tab.audit("question").page().keyboard().press("Escape");
    tab.isAt("contacts/1/edit").shows(".contacts .active", "Ada");

    tab.page().evaluate("history.back()");
    tab.shows(".question", "Discard").press("Cancel").isAt("contacts/1/edit");

    List<String> prompts = new ArrayList<>();
    tab.page()
        .onceDialog(
            dialog -> {
              prompts.add(dialog.type());
              dialog.dismiss();
            });
    tab.page().evaluate("location.reload()");
    tab.page().waitForCondition(() -> prompts.contains("beforeunload"));
    assertThat(tab.field("name")).hasValue("Ada L.");

    tab.page().evaluate("history.back()");
    tab.press("Discard").isAt("contacts/1").lists("Ada", "Ben");
    assertEquals(List.of("Ada", "Ben"), stored("name"));
  }

  @Test
  public void aGermanBrowserGetsItsMessagesAndTheKeyboardKeepsItsPlace() {
    post("groups", "{'name':'Choir'}");
    Tab tab = visit(server.url("contacts/new"), new NewContextOptions().setLocale("de-DE"));
    tab.press("Save").shows("[data-error-for=name]", "Füllen Sie dieses Feld aus.").audit("german");

    tab.press("Groups").find(".groups li button").press("Enter");
    tab.shows(".question", "Delete Choir?").page().keyboard().press("Escape");
    assertThat(tab.find(".groups li button")).isFocused();
    tab.press("Delete").press("Delete");
    assertThat(tab.find(".groups ul")).isFocused();
  }

  @Test
  public void markupInEveryFieldStaysText() {
    String markup = "<img/src=x/onerror=alert(1)><b>&amp;\"'";
    String email = markup + "@example.org";
    Tab tab = visit(server.url("groups"));
    tab.find(".add input").fill(markup);
    tab.press("Add group").synced().press("New contact");
    tab.fill("name", markup).fill("email", email).fill("phone", "javascript:" + markup);
    tab.field("group_id").selectOption("1");
    tab.save().synced().page().reload();

    tab.lists(markup).shows("main h1", markup).shows("optgroup", markup);
    assertThat(tab.find("dd")).hasText(new String[] {email, "javascript:" + markup, markup});
    assertThat(tab.find(".phone a")).hasAttribute("href", Pattern.compile("^tel:javascript%3A"));
    assertThat(tab.page()).hasTitle(markup + " · Contacts");
    tab.press("Delete").shows(".question h2", markup);
    assertThat(tab.find("b, img[src^=x]")).hasCount(0);

    Json bad = Json.object().put("name", markup).put("photo", markup).put(markup, 1).build();
    tab.press("Cancel").press("Import and export").importFile(bad.toString().getBytes(UTF_8));
    tab.shows(".report pre", markup).shows(".ignored", markup);
    assertEquals(List.of(markup + "|" + email), stored("name", "email"));
  }

  @Test
  public void aWideScreenShowsListAndDetailAndAPhoneOneAtATime() {
    post("groups", "{'name':'Orchestra'}");
    for (String name :
        List.of(
            "Ines Duarte", "Amara Obi", "Tomas Lind", "Chen Wei", "Noor Haddad", "Farid Aziz")) {
      String email = name.toLowerCase(Locale.ROOT).replace(' ', '.') + "@example.org";
      post(
          "contacts",
          "{'name':'%s','email':'%s','phone':'+44 20 7946 0123','group_id':1}"
              .formatted(name, email));
    }
    Tab wide = visit(server.url("contacts/4"), new NewContextOptions().setViewportSize(960, 580));
    assertThat(wide.find(".sidebar")).isVisible();
    wide.audit("desktop");

    Tab phone =
        visit(
            server.url("contacts"),
            new NewContextOptions().setViewportSize(360, 700).setColorScheme(ColorScheme.DARK));
    assertThat(phone.find("main")).isHidden();
    phone.audit("phone-list").open("Ines");
    assertThat(phone.find(".sidebar")).isHidden();
    assertThat(phone.find("main h1")).isFocused();
    phone.audit("phone-detail").press("Edit").audit("phone-form");
    assertEquals(360, phone.find("main").evaluate("main => main.scrollWidth"));
    phone.press("‹ All contacts");
    assertThat(phone.find(".sidebar h1")).isFocused();
  }
}
