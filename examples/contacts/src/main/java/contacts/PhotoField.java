package contacts;

import static vertebra.view.Events.CLICK;

import elemental2.dom.Element;
import elemental2.dom.File;
import models.Contact;
import vertebra.browser.Upload;
import vertebra.model.Attribute;
import vertebra.state.Async;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.sync.NetworkException;
import vertebra.sync.Request;
import vertebra.sync.SignInException;
import vertebra.view.View;
import vertebra.view.form.FileChooser;
import vertebra.view.form.ImagePreview;

/** Takes a photo by picker, drop or paste, and holds on to it until the server has it. */
final class PhotoField extends View {
  private final Attribute<String> address;
  private final Variable<File> unsent = new Variable<>(null);
  private final Variable<Upload> running = new Variable<>(null);
  private final Variable<String> refusal = new Variable<>(null);

  PhotoField(Element element, Contact draft, Store store) {
    super(element);
    address = draft.photo;
    own(new Avatar(find(".avatar"), draft));
    own(ImagePreview.show(find(".preview"), unsent));
    // The whole form takes the file, so that a paste works from any field.
    own(
        FileChooser.accepting("image/png", "image/jpeg", "image/gif", "image/webp")
            .upTo(Contact.LARGEST_PHOTO)
            .bind(element.closest("form"), this::choose, e -> refusal.set(e.getMessage())));
    text(".refused", refusal);

    visible("progress", () -> running.get() != null);
    property("progress", "value", () -> running.get() == null ? 0 : running.get().progress());
    visible(".remove", () -> isUnsent() || address.hasValue());
    on(CLICK, ".remove", e -> remove());

    Value<Boolean> online = store::isOnline;
    own(
        online.watch(
            isBack -> {
              if (isBack) {
                upload();
              }
            }));
  }

  boolean isUnsent() {
    return unsent.get() != null;
  }

  /** Succeeds once the draft has the address of the chosen photo, if there is one. */
  Async<?> upload() {
    if (isUnsent() && running.get() == null) {
      address.setError(null);
      running.set(own(Upload.raw(Request.of("POST", "/api/photos"), unsent.get())));
      running
          .get()
          .result()
          .onDone(() -> running.set(null))
          .onSuccess(reply -> accept(reply.json().get("url").asString()))
          .onFailure(failure -> address.setError(explain(failure)));
    }
    return isUnsent() ? running.get().result() : Async.succeeded(null);
  }

  private void choose(File file) {
    forget();
    unsent.set(file);
    upload();
  }

  private void accept(String url) {
    unsent.set(null);
    address.set(url);
  }

  /** Drops the photo that is not uploaded yet or, if there is none, the one that is. */
  private void remove() {
    if (!isUnsent()) {
      address.set(null);
    }
    forget();
    focus("input");
  }

  private void forget() {
    if (running.get() != null) {
      running.get().close();
    }
    unsent.set(null);
    refusal.set(null);
    address.setError(null);
  }

  private static String explain(Throwable failure) {
    if (failure instanceof SignInException) {
      return "You are signed out. Sign in from another tab, then save again.";
    }
    return failure instanceof NetworkException
        ? "The photo is waiting for a connection. Keep this form open, or remove the photo to save"
            + " without it."
        : "The server did not take this photo. Choose another, or remove it.";
  }
}
