package contacts;

import elemental2.dom.Element;
import models.Contact;
import vertebra.view.View;

/** A contact's photo, over the initials that show when there is none or it is out of reach. */
final class Avatar extends View {
  Avatar(Element element, Contact contact, Store store) {
    super(element);
    text("span", () -> Words.initials(contact.name.get()));
    attribute("img", "src", () -> store.photos.url(contact.photo.get()));
    style(element, "--hue", () -> hueOf(Words.initials(contact.name.get())));
  }

  private static int hueOf(String initials) {
    return Math.floorMod(180 + initials.hashCode() * 67, 360);
  }
}
