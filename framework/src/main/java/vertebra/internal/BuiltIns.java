package vertebra.internal;

import elemental2.core.Function;
import elemental2.core.JsObject;
import elemental2.core.Reflect;
import elemental2.dom.DomGlobal;
import elemental2.dom.HTMLDocument;
import elemental2.dom.HTMLFormElement;
import elemental2.dom.Node;
import jsinterop.annotations.JsFunction;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;

/**
 * Reaches the DOM's own members where markup can hide them. A control named {@code remove} takes
 * the place of its form's {@code remove()}, and a form named {@code title} that of the document's
 * title.
 *
 * <pre>{@code
 * builtIn(root).remove();
 * document().title = "Inbox";
 * }</pre>
 *
 * <p>What these methods return may be a stand-in. Use its members, and never compare it, pass it to
 * the DOM or keep a property of the framework's on it.
 */
public final class BuiltIns {
  /** Set on a stand-in alone. No control can have the empty name. */
  private static final String IS_STAND_IN = "";

  private BuiltIns() {}

  /** The members of {@code node}, which may be a form. Anything else is returned as it is. */
  public static <T> T builtIn(T node) {
    return node instanceof HTMLFormElement && Js.isFalsy(Js.asPropertyMap(node).get(IS_STAND_IN))
        ? standIn(node)
        : node;
  }

  /** The members of the document. */
  public static HTMLDocument document() {
    return standIn(DomGlobal.document);
  }

  /** The members of the document, shadow root or detached element at the top of a node's tree. */
  public static Node rootOf(Node node) {
    return standIn(builtIn(node).getRootNode());
  }

  // Names from markup are the node's own properties, so a search from its prototype misses them.
  private static <T> T standIn(T node) {
    JsObject prototype = Reflect.getPrototypeOf(Js.<JsObject>uncheckedCast(node));
    Trap get =
        (target, name, unused) -> {
          Object member =
              Js.isTripleEqual(name, IS_STAND_IN) ? target : Reflect.get(prototype, name, target);
          return "function".equals(Js.typeof(member))
              ? Js.<Function>uncheckedCast(member).bind(target)
              : member;
        };
    Trap set = (target, name, value) -> Reflect.set(prototype, name, value, target);
    return Js.uncheckedCast(new Proxy(node, JsPropertyMap.of("get", get, "set", set)));
  }

  @JsFunction
  private interface Trap {
    @SuppressWarnings("UnusedMethod") // The browser calls it.
    Object run(JsObject target, String name, Object value);
  }

  /** Missing from elemental2. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "Proxy")
  private static final class Proxy {
    @SuppressWarnings("UnusedVariable") // The browser's constructor takes them.
    Proxy(Object target, Object traps) {}
  }
}
