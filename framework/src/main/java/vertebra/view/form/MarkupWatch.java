package vertebra.view.form;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.core.JsArray;
import elemental2.dom.Element;
import elemental2.dom.MutationObserver;
import elemental2.dom.MutationObserverInit;
import elemental2.dom.MutationRecord;
import elemental2.dom.Node;
import elemental2.dom.NodeList;
import java.util.ArrayList;
import java.util.List;
import jsinterop.base.Js;
import vertebra.dom.internal.Definitions;
import vertebra.event.Owner;
import vertebra.event.Subscription;

/** Tells when controls or options come, go or change, and when a custom element gets its class. */
final class MarkupWatch extends Owner {
  private final Element root;
  private final Runnable changed;
  private final MutationObserver observer;
  private final List<String> awaited = new ArrayList<>();

  MarkupWatch(Element root, Runnable changed) {
    this.root = root;
    this.changed = changed;
    observer =
        new MutationObserver(
            (records, self) -> {
              if (note(records)) {
                changed.run();
                // Showing an error changes the markup, which must not start another round.
                note(self.takeRecords());
              }
              return null;
            });
    MutationObserverInit options = MutationObserverInit.create();
    options.setChildList(true);
    options.setCharacterData(true);
    options.setSubtree(true);
    options.setAttributeFilter(
        new String[] {"name", "value", "disabled", "min", "max", "selected", "multiple"});
    observer.observe(root, options);
    own(Subscription.of(observer::disconnect));
    awaitDefinitions();
  }

  /** Takes note of changes that have not been told yet, for a caller who will act on them. */
  void catchUp() {
    note(observer.takeRecords());
    awaitDefinitions();
  }

  /** Whether {@code selector} matches an element that may yet turn out to be a control. */
  boolean awaits(String selector) {
    for (Element element : undefinedElements()) {
      if (element.matches(selector)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any of the changes can matter to a control. */
  private boolean note(JsArray<MutationRecord> records) {
    boolean matters = false;
    for (int i = 0; i < records.length; i++) {
      MutationRecord record = records.getAt(i);
      boolean isText = record.type.equals("characterData");
      Control chooser = chooserAround(record, isText);
      if (chooser != null) {
        // When its options change, a select makes a choice of its own.
        chooser.forgetSeen();
      }
      matters |= chooser != null || !isText;
    }
    return matters;
  }

  /** The control whose options the change may have touched, or null. */
  private Control chooserAround(MutationRecord record, boolean isText) {
    Node target = record.target;
    Element each = isText ? target.parentElement : Js.uncheckedCast(target);
    for (; each != null; each = builtIn(each).parentElement) {
      Control control = Control.of(each);
      boolean inside = each != target || record.type.equals("childList");
      if (control != null && (control.isSelect() || (inside && control instanceof CustomControl))) {
        return control;
      }
    }
    return null;
  }

  private void awaitDefinitions() {
    for (Element element : undefinedElements()) {
      String name = element.localName;
      if (!awaited.contains(name)) {
        awaited.add(name);
        own(Definitions.whenDefined(name, root, changed));
      }
    }
  }

  private List<Element> undefinedElements() {
    List<Element> all = new ArrayList<>();
    all.add(root);
    NodeList<Element> found = builtIn(root).querySelectorAll(":not(:defined)");
    for (int i = 0; i < found.length; i++) {
      all.add(found.getAt(i));
    }
    all.removeIf(each -> !Definitions.isAwaited(each));
    return all;
  }
}
