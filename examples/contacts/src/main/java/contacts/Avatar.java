package contacts;

import static vertebra.view.Events.ERROR;

import elemental2.dom.Element;
import models.Contact;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.view.View;

/** A contact's photo, over the initials that show when there is none or it is out of reach. */
final class Avatar extends View {
  Avatar(Element element, Contact contact, Store store) {
    super(element);
    text("span", () -> Words.initials(contact.name.get()));
    // A browser draws a broken image over the initials.
    Variable<String> broken = new Variable<>("");
    Value<String> url = () -> store.photos.url(contact.photo.get());
    attribute("img", "src", () -> broken.get().equals(url.get()) ? null : url.get());
    on(ERROR, "img:not(.preview)", e -> broken.set(Words.orBlank(url.get())));
    style(element, "--hue", () -> hueOf(Words.initials(contact.name.get())));
  }

  private static int hueOf(String initials) {
    return Math.floorMod(180 + initials.hashCode() * 67, 360);
  }
}
