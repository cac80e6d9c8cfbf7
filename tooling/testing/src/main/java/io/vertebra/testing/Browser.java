package io.vertebra.testing;

import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.vertebra.maven.junit.Chromium;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/**
 * A JUnit rule that opens pages in Chromium, and fails the test if one of them throws an uncaught
 * error or breaks its Content-Security-Policy. A failing test leaves pictures in
 * target/screenshots.
 *
 * <pre>{@code
 * Page page = browser.open(server.url(""));
 * Page secondTab = page.context().newPage();
 * }</pre>
 */
public final class Browser implements TestRule {
  // Chromium's own pop-ups are pages that each new window loads, which takes longer than most
  // tests.
  // It heeds one such list alone, so the rest repeat what Playwright turns off.
  private static final String DISABLED_FEATURES =
      "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,"
          + "InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess,"
          + "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,"
          + "DialMediaRouteProvider,GlobalMediaControls,HttpsUpgrades,LensOverlay,MediaRouter,"
          + "PaintHolding,ThirdPartyStoragePartitioning,BlockOriginHeaderModificationOnRedirect,"
          + "AvoidCorsURLLoaderRestartOnRedirect,Translate,OptimizationHints,"
          + "NetworkTimeServiceQuerying,AimEnabled";

  /** One for all tests, since it takes seconds to start. It ends with the JVM. */
  private static com.microsoft.playwright.Browser chromium;

  private final List<BrowserContext> contexts = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private Consumer<BrowserContext> preparation = context -> {};

  /** Opens a page in a new profile, with storage of its own. */
  public Page open(String url) {
    Page page = newContext(new NewContextOptions()).newPage();
    page.navigate(url);
    return page;
  }

  /** A new profile, for tests that need to set a viewport, a locale or a script before any page. */
  public BrowserContext newContext(NewContextOptions options) {
    BrowserContext context = chromium().newContext(options);
    context.setDefaultTimeout((double) Wait.PATIENCE.toMillis());
    context.onWebError(error -> errors.add(error.error()));
    context.onConsoleMessage(
        message -> {
          if (message.type().equals("error")
              && message.text().contains("Content Security Policy")) {
            errors.add(message.text());
          }
        });
    contexts.add(context);
    preparation.accept(context);
    return context;
  }

  /** Runs {@code step} on each profile that is made from now on, as to sign it in. */
  public void prepareProfiles(Consumer<BrowserContext> step) {
    preparation = step;
  }

  /** Returns the page errors so far, which then no longer fail the test. */
  public List<String> takeErrors() {
    List<String> taken = List.copyOf(errors);
    errors.clear();
    return taken;
  }

  @Override
  public Statement apply(Statement test, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        try {
          test.evaluate();
          // Playwright delivers events only during a call.
          contexts.forEach(context -> context.pages().forEach(page -> page.waitForTimeout(0)));
          assertEquals("Errors in the page", List.of(), takeErrors());
        } catch (Throwable failure) {
          errors.forEach(
              error -> failure.addSuppressed(new AssertionError("In the page: " + error)));
          photograph(description, failure);
          throw failure;
        } finally {
          contexts.forEach(BrowserContext::close);
          contexts.clear();
        }
      }
    };
  }

  private void photograph(Description test, Throwable failure) {
    List<Page> pages = contexts.stream().flatMap(context -> context.pages().stream()).toList();
    try {
      for (int i = 0; i < pages.size(); i++) {
        Path file = Path.of("target", "screenshots", test.getMethodName() + "-" + i + ".png");
        pages.get(i).screenshot(new Page.ScreenshotOptions().setPath(file).setTimeout(3000));
      }
    } catch (RuntimeException e) {
      failure.addSuppressed(e);
    }
  }

  private static synchronized com.microsoft.playwright.Browser chromium() {
    if (chromium == null) {
      PlaywrightAssertions.setDefaultAssertionTimeout((double) Wait.PATIENCE.toMillis());
      var options =
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"));
      chromium =
          Playwright.create(options)
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(Chromium.executable())
                      .setArgs(
                          List.of(
                              "--disable-features=" + DISABLED_FEATURES,
                              "--disable-gpu",
                              "--disable-quic",
                              "--js-flags=--expose-gc")));
    }
    return chromium;
  }
}
