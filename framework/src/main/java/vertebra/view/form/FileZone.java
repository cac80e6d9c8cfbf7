package vertebra.view.form;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.dom.ClipboardEvent;
import elemental2.dom.DataTransfer;
import elemental2.dom.DataTransferItem;
import elemental2.dom.DragEvent;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.File;
import elemental2.dom.FileList;
import elemental2.dom.HTMLInputElement;
import elemental2.dom.NodeList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsProperty;
import jsinterop.annotations.JsType;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.internal.Graph;

/** A {@link FileChooser} at work on one element. */
final class FileZone extends Owner {
  private static final String PICKER = "input[type=file]";
  private static final String DRAGGED_OVER = "dragover";

  private final FileChooser chooser;
  private final Element zone;
  private final Consumer<? super File> chosen;
  private final Consumer<? super FileException> refused;

  FileZone(
      FileChooser chooser,
      Element zone,
      Consumer<? super File> chosen,
      Consumer<? super FileException> refused) {
    this.chooser = chooser;
    this.zone = builtIn(zone);
    this.chosen = chosen;
    this.refused = refused;
    configure(zone);
    NodeList<Element> pickers = this.zone.querySelectorAll(PICKER);
    for (int i = 0; i < pickers.length; i++) {
      configure(pickers.getAt(i));
    }
    // A picker that is added later is clicked before it opens.
    own(Listeners.before(zone, "click", event -> configure(Js.uncheckedCast(event.target))));
    own(Listeners.on(zone, "change", this::onPick));
    own(Listeners.on(zone, "dragenter", this::onDrag));
    own(Listeners.on(zone, "dragover", this::onDrag));
    own(Listeners.on(zone, "dragleave", this::onDragLeave));
    own(Listeners.on(zone, "drop", this::onDrop));
    own(Listeners.on(zone, "paste", this::onPaste));
    own(Listeners.on(document(), "paste", this::onPagePaste));
    own(Subscription.of(() -> this.zone.classList.remove(DRAGGED_OVER)));
  }

  private void configure(Element element) {
    if (builtIn(element).matches(PICKER)) {
      HTMLInputElement picker = Js.uncheckedCast(element);
      picker.accept = String.join(",", chooser.types);
      picker.multiple = chooser.multiple;
    }
  }

  private void onPick(Event event) {
    HTMLInputElement picker = Js.uncheckedCast(event.target);
    if (builtIn(picker).matches(PICKER)) {
      List<File> files = copyOf(picker.files);
      // Otherwise picking the same file again, once it is mended, would fire no event.
      picker.value = "";
      offer(files);
    }
  }

  private void onDrag(Event event) {
    DataTransfer data = Js.<DragEvent>uncheckedCast(event).dataTransfer;
    if (carries(data, "Files")) {
      event.preventDefault();
      data.dropEffect = "copy";
      zone.classList.add(DRAGGED_OVER);
    }
  }

  private void onDragLeave(Event event) {
    if (!zone.contains(Js.uncheckedCast(Js.<DragEvent>uncheckedCast(event).relatedTarget))) {
      zone.classList.remove(DRAGGED_OVER);
    }
  }

  private void onDrop(Event event) {
    zone.classList.remove(DRAGGED_OVER);
    receive(event, Js.<DragEvent>uncheckedCast(event).dataTransfer);
  }

  private void onPaste(Event event) {
    DataTransfer data = Js.<ClipboardEvent>uncheckedCast(event).clipboardData;
    // Office programs copy a picture along with text, and in a text field the text is meant.
    if (!carries(data, "text/plain")
        || !Js.<Element>uncheckedCast(builtIn(event.target)).matches(":read-write")) {
      receive(event, data);
    }
  }

  /** With the focus on nothing, a paste goes to the body, and a visible zone may have it. */
  private void onPagePaste(Event event) {
    Element focused = document().activeElement;
    if ((focused == document().body || zone.contains(focused))
        && zone.getClientRects().length > 0) {
      onPaste(event);
    }
  }

  private void receive(Event event, DataTransfer data) {
    if (event.defaultPrevented || !carries(data, "Files")) {
      return;
    }
    event.preventDefault();
    List<File> files = new ArrayList<>();
    for (int i = 0; i < data.items.length; i++) {
      DataTransferItem item = data.items.getAt(i);
      File file = item.getAsFile();
      Entry entry = file == null ? null : Js.<Item>uncheckedCast(item).webkitGetAsEntry();
      if (entry != null && entry.isDirectory()) {
        refuse(file, FileException.Reason.UNREADABLE, "is a folder. Choose the files in it.");
      } else if (file != null) {
        files.add(file);
      }
    }
    offer(files);
  }

  private void offer(List<File> files) {
    if (files.size() > 1 && !chooser.multiple) {
      refuse(files.get(0), FileException.Reason.TOO_MANY, "came with other files. Choose one.");
      return;
    }
    for (File file : files) {
      FileException refusal = chooser.refusalOf(file.name, file.type, sizeOf(file));
      Graph.isolate(refusal == null ? () -> chosen.accept(file) : () -> refused.accept(refusal));
    }
  }

  private void refuse(File file, FileException.Reason reason, String predicate) {
    refused.accept(new FileException(file.name, reason, predicate));
  }

  /** {@code Blob.size} is declared as an int, which files outgrow. */
  static double sizeOf(File file) {
    return Js.asPropertyMap(file).getAsAny("size").asDouble();
  }

  private static boolean carries(DataTransfer data, String type) {
    return data != null && data.types.indexOf(type) >= 0;
  }

  private static List<File> copyOf(FileList list) {
    List<File> files = new ArrayList<>();
    for (int i = 0; i < list.length; i++) {
      files.add(list.getAt(i));
    }
    return files;
  }

  /** What elemental2 lacks of a {@link DataTransferItem}. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  private interface Item {
    Entry webkitGetAsEntry();
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  private interface Entry {
    @JsProperty(name = "isDirectory")
    boolean isDirectory();
  }
}
