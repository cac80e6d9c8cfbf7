package contacts;

import static vertebra.view.Events.CLICK;

import elemental2.dom.Element;
import elemental2.dom.File;
import models.Contact;
import vertebra.browser.OfflineFiles;
import vertebra.model.Attribute;
import vertebra.state.Async;
import vertebra.state.Variable;
import vertebra.view.View;
import vertebra.view.form.FileChooser;
import vertebra.view.form.ImagePreview;

/** Takes a photo by picker, drop or paste, and holds on to it until the form is saved. */
final class PhotoField extends View {
  private final Attribute<String> address;
  private final OfflineFiles photos;
  private final Variable<File> chosen = new Variable<>(null);
  private final Variable<String> refusal = new Variable<>(null);

  PhotoField(Element element, Contact draft, Store store) {
    super(element);
    address = draft.photo;
    photos = store.photos;
    own(new Avatar(find(".avatar"), draft, store));
    own(ImagePreview.show(find(".preview"), chosen));
    // The whole form takes the file, so that a paste works from any field.
    own(
        FileChooser.accepting("image/png", "image/jpeg", "image/gif", "image/webp")
            .upTo(Contact.LARGEST_PHOTO)
            .bind(element.closest("form"), this::choose, e -> refusal.set(e.getMessage())));
    text(".refused", refusal);
    visible(".remove", () -> isChosen() || address.hasValue());
    on(CLICK, ".remove", e -> remove());
  }

  boolean isChosen() {
    return chosen.get() != null;
  }

  /** Succeeds once the chosen photo, if there is one, is in the outbox and the draft has its id. */
  Async<?> queue() {
    File file = chosen.get();
    if (file == null) {
      return Async.succeeded(null);
    }
    return photos
        .add(file)
        .onFailure(failure -> address.setError(failure.getMessage()))
        .then(
            id -> {
              if (chosen.get() == file) {
                chosen.set(null);
                address.set(id);
              }
              // The user may have chosen another meanwhile.
              return queue().map(done -> id);
            });
  }

  private void choose(File file) {
    chosen.set(file);
    refusal.set(null);
    address.setError(null);
  }

  /** Drops the photo that was just chosen or, if there is none, the one that is saved. */
  private void remove() {
    if (!isChosen()) {
      address.set(null);
    }
    choose(null);
    focus("input");
  }
}
