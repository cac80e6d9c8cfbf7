package vertebra.view;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import jsinterop.annotations.JsFunction;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;
import vertebra.event.Subscription;

/** Asks for one layout in the next frame, however many things have called for it. */
final class LayoutWatch extends Subscription {
  private final Runnable layOut;
  private final ResizeObserver sizes;
  private final IntersectionObserver gaps;

  /** The frame that has been asked for, or 0. */
  private int frame;

  /** {@code resized} runs before the new size is painted, and must change no size itself. */
  LayoutWatch(Runnable layOut, Runnable resized) {
    this.layOut = layOut;
    sizes =
        new ResizeObserver(
            () -> {
              request();
              resized.run();
            });
    gaps = new IntersectionObserver(this::request);
  }

  void request() {
    if (frame == 0 && !isClosed()) {
      frame =
          DomGlobal.requestAnimationFrame(
              time -> {
                frame = 0;
                layOut.run();
              });
    }
  }

  void watchSize(Element element) {
    if (!isClosed()) {
      sizes.observe(element);
    }
  }

  void forgetSize(Element element) {
    sizes.unobserve(element);
  }

  /** A gap can come into sight with no scroll event, as when the window grows. */
  void watchGap(Element gap) {
    gaps.observe(gap);
  }

  @Override
  protected void onClose() {
    DomGlobal.cancelAnimationFrame(frame);
    sizes.disconnect();
    gaps.disconnect();
  }

  @JsFunction
  private interface Callback {
    void run();
  }

  /** Like the next, this is missing from elemental2. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "ResizeObserver")
  private static final class ResizeObserver {
    @SuppressWarnings("UnusedVariable") // The browser's constructor takes it.
    ResizeObserver(Callback callback) {}

    native void observe(Element element);

    native void unobserve(Element element);

    native void disconnect();
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "IntersectionObserver")
  private static final class IntersectionObserver {
    @SuppressWarnings("UnusedVariable") // The browser's constructor takes it.
    IntersectionObserver(Callback callback) {}

    native void observe(Element element);

    native void disconnect();
  }
}
