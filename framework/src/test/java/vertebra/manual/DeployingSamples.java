package vertebra.manual;

import elemental2.dom.DomGlobal;
import vertebra.browser.AppUpdate;
import vertebra.view.Events;
import vertebra.view.View;

/** The sample of the manual's page on deploying. */
final class DeployingSamples extends View {
  DeployingSamples() {
    super("main");
    AppUpdate update = own(AppUpdate.watch());
    visible(".update", update::isReady);
    on(Events.CLICK, ".update button", event -> DomGlobal.location.reload());
  }
}
