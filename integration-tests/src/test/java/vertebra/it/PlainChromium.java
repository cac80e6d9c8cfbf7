package vertebra.it;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType.ConnectOverCDPOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.vertebra.maven.junit.Chromium;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.rules.ExternalResource;

/**
 * A Chromium that Playwright only connects to. In one that it starts, every tab counts as visible,
 * and an order to freeze is ignored.
 */
public final class PlainChromium extends ExternalResource {
  private static final String FLAGS =
      """
      --headless --no-sandbox --disable-gpu --no-first-run --disable-background-networking
      --disable-component-update --disable-background-timer-throttling --disable-renderer-backgrounding
      --disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup --password-store=basic
      --use-mock-keychain --remote-debugging-port=0""";

  private final List<Page> tabs = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private Path profile;
  private Process process;
  private Playwright playwright;
  private BrowserContext context;

  Page open(String url) {
    Page page = context.newPage();
    tabs.add(page);
    page.navigate(url);
    return page;
  }

  /** Gives the errors that the tabs did not catch. */
  List<String> closeTabs() {
    tabs.forEach(Page::close);
    tabs.clear();
    List<String> taken = List.copyOf(errors);
    errors.clear();
    return taken;
  }

  @Override
  protected void before() throws IOException {
    profile = FileTrees.temporaryFolder();
    List<String> command = new ArrayList<>(List.of(FLAGS.split("\\s+")));
    command.add(0, Chromium.executable().toString());
    command.addAll(List.of("--user-data-dir=" + profile, "about:blank"));
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      connect(profile.resolve("DevToolsActivePort"));
    } catch (IOException | RuntimeException | AssertionError e) {
      after();
      throw e;
    }
  }

  private void connect(Path portFile) throws IOException {
    PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    Wait.until("Chromium listens", () -> Files.readAllLines(portFile).size() > 1);
    String address = "http://127.0.0.1:" + Files.readAllLines(portFile).get(0);
    var untouched = new ConnectOverCDPOptions().setNoDefaults(true);
    context = playwright.chromium().connectOverCDP(address, untouched).contexts().get(0);
    context.onWebError(error -> errors.add(error.error()));
  }

  @Override
  protected void after() {
    if (playwright != null) {
      playwright.close();
    }
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
    FileTrees.delete(profile);
  }
}
