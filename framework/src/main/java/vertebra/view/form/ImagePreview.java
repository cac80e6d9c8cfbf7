package vertebra.view.form;

import elemental2.dom.Blob;
import elemental2.dom.Element;
import elemental2.dom.URL;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Value;

/**
 * Shows a chosen file in an {@code <img>}, before or without any upload.
 *
 * <pre>{@code
 * Variable<File> photo = new Variable<>(null);
 * own(ImagePreview.show(find("img"), photo));
 * }</pre>
 *
 * <p>The browser keeps a file in memory while it has an address. A preview gives up the address
 * when the file changes and when it is closed.
 */
public final class ImagePreview {
  private final Element image;
  private String objectUrl;
  private String formerSource;

  private ImagePreview(Element image) {
    this.image = image;
  }

  /** Shows whichever file {@code file} gives. While that is null, the image is as it was before. */
  public static Subscription show(Element image, Value<? extends Blob> file) {
    ImagePreview preview = new ImagePreview(image);
    Owner showing = new Owner();
    showing.own(Subscription.of(preview::release));
    showing.own(file.watch(preview::replace));
    return showing;
  }

  private void replace(Blob file) {
    release();
    if (file != null) {
      formerSource = image.getAttribute("src");
      objectUrl = URL.createObjectURL(file);
      image.setAttribute("src", objectUrl);
    }
  }

  private void release() {
    if (objectUrl == null) {
      return;
    }
    // Another binding may have set the source meanwhile, as to the uploaded copy.
    if (objectUrl.equals(image.getAttribute("src"))) {
      if (formerSource == null) {
        image.removeAttribute("src");
      } else {
        image.setAttribute("src", formerSource);
      }
    }
    URL.revokeObjectURL(objectUrl);
    objectUrl = null;
  }
}
