package vertebra.view;

/** The part of a virtual list that is in sight, in pixels from the list's start. */
final class Viewport {
  /** Negative while something that comes before the list is in sight. */
  final double top;

  final double height;

  /** The height of the whole list: rows and gaps. */
  final double extent;

  Viewport(double top, double height, double extent) {
    this.top = top;
    this.height = height;
    this.extent = extent;
  }

  /** How far rows go beyond each edge, since a browser scrolls before it tells the page. */
  double margin() {
    return height / 2;
  }

  boolean isAtEnd() {
    return top + height >= extent - 1;
  }

  boolean shows(Slot<?> slot) {
    return isWithin(0, slot);
  }

  boolean isWithin(double distance, Slot<?> slot) {
    return slot.height > 0 && slot.bottom() > top - distance && slot.top < top + height + distance;
  }
}
