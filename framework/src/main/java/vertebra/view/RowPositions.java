package vertebra.view;

import elemental2.dom.Element;

/** Tells assistive technology where a row is in the whole list, which it cannot count. */
final class RowPositions {
  private static final String TABLE = "table,[role=table],[role=grid],[role=treegrid]";

  private RowPositions() {}

  static void describe(Element container, Element row, int index, int count) {
    Element table = row.matches("tr,[role=row]") ? container.closest(TABLE) : null;
    if (table != null) {
      int head = table.querySelectorAll(":scope > thead > tr").length;
      int foot = table.querySelectorAll(":scope > tfoot > tr").length;
      write(table, "aria-rowcount", head + count + foot);
      write(row, "aria-rowindex", head + index + 1);
      return;
    }
    if (!row.matches("li,[role]")) {
      Dom.setDefault(container, "role", "list");
      row.setAttribute("role", "listitem");
    }
    write(row, "aria-setsize", count);
    write(row, "aria-posinset", index + 1);
  }

  private static void write(Element element, String name, int number) {
    String text = String.valueOf(number);
    if (!text.equals(element.getAttribute(name))) {
      element.setAttribute(name, text);
    }
  }
}
