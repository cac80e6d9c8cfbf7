package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.dom.CustomEvent;
import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.Node;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import jsinterop.base.Js;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Subscription;
import vertebra.model.LiveList;
import vertebra.model.Model;
import vertebra.state.Batch;
import vertebra.state.MutableValue;
import vertebra.state.Value;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Reaction;

/**
 * A part of the page: one root element, kept current by bindings, with handlers for its events.
 *
 * <pre>{@code
 * final class TodoView extends View {
 *   TodoView(Todo todo) {
 *     super(Template.byId("todo"));
 *     text("label", todo.title);
 *     toggleClass("completed", todo.completed);
 *     on(CLICK, ".destroy", e -> todo.destroy());
 *   }
 * }
 * }</pre>
 *
 * <p>A binding writes at once, and again when a batch that changed its value ends. It names its
 * target by a selector, as {@link #find} does, or by the element itself. Closing the view fires
 * {@link #CLOSING}, ends its bindings, handlers and child views, and takes it out of the page.
 */
public class View extends Emitter {
  /** Fires as a view closes, while its element is still in place and its bindings still hold. */
  public static final EventType<View> CLOSING = EventType.named("closing");

  final Element root;

  /** Null unless the root was cloned from one. */
  final Template template;

  /** Set by a list that is about to remove all its rows with one call. */
  boolean removedByOwner;

  /** Null until a child view is put straight into the root. */
  Content content;

  /** A view of a new, detached {@code div}. */
  public View() {
    this(document().createElement("div"));
  }

  /** A view of a detached copy of {@code template}. */
  public View(Template template) {
    this.template = template;
    root = template.copy();
  }

  /** Adopts the page's first element that matches {@code selector}, which must exist. */
  public View(String selector) {
    this(Lookup.inPage(selector));
  }

  /** Adopts {@code element}, which may be in the page or just built. */
  public View(Element element) {
    template = null;
    root = element;
  }

  /** The root element, which is the same for the view's whole life. */
  public final Element element() {
    return root;
  }

  /**
   * The first descendant that matches {@code selector}. The view's own template comes before what
   * was added to it, such as the rows of a list.
   *
   * @throws IllegalArgumentException if nothing matches
   */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Only the caller knows the markup.
  public final <E extends Element> E find(String selector) {
    return Js.uncheckedCast(Lookup.inView(this, selector));
  }

  /** Shows {@code value} as the whole text of a descendant. Null shows as nothing. */
  protected final Subscription text(String selector, Value<?> value) {
    return text(part(selector), value);
  }

  /** Shows {@code value} as the whole text of {@code target}. */
  protected final Subscription text(Element target, Value<?> value) {
    return keep(new TextBinding(target, value));
  }

  /**
   * Keeps an attribute of a descendant equal to {@code value}. Null removes it. A boolean adds or
   * removes it, except where HTML wants the word, as in {@code aria-expanded}.
   */
  protected final Subscription attribute(String selector, String name, Value<?> value) {
    return attribute(part(selector), name, value);
  }

  /** Keeps an attribute of {@code target} equal to {@code value}. */
  protected final Subscription attribute(Element target, String name, Value<?> value) {
    return keep(new AttributeBinding(target, name, value));
  }

  /** Keeps a DOM property of a descendant, such as {@code checked}, equal to {@code value}. */
  protected final Subscription property(String selector, String name, Value<?> value) {
    return property(part(selector), name, value);
  }

  /** Keeps a DOM property of {@code target} equal to {@code value}. */
  protected final Subscription property(Element target, String name, Value<?> value) {
    return keep(new PropertyBinding(target, name, value));
  }

  /** Gives the root the class {@code name} while {@code present} is true. */
  protected final Subscription toggleClass(String name, Value<Boolean> present) {
    return toggleClass(root, name, present);
  }

  /** Gives a descendant the class {@code name} while {@code present} is true. */
  protected final Subscription toggleClass(String selector, String name, Value<Boolean> present) {
    return toggleClass(part(selector), name, present);
  }

  /** Gives {@code target} the class {@code name} while {@code present} is true. */
  protected final Subscription toggleClass(Element target, String name, Value<Boolean> present) {
    return keep(new ClassBinding(target, name, present));
  }

  /** Keeps a CSS property of a descendant, named as in CSS, equal to {@code value}; null unsets. */
  protected final Subscription style(String selector, String name, Value<?> value) {
    return style(part(selector), name, value);
  }

  /** Keeps a CSS property of {@code target} equal to {@code value}. */
  protected final Subscription style(Element target, String name, Value<?> value) {
    return keep(new StyleBinding(target, name, value));
  }

  /** Hides a descendant, whatever the style sheet says, unless {@code shown} is true. */
  protected final Subscription visible(String selector, Value<Boolean> shown) {
    return visible(part(selector), shown);
  }

  /** Hides {@code target} unless {@code shown} is true. */
  protected final Subscription visible(Element target, Value<Boolean> shown) {
    return keep(new VisibilityBinding(target, shown));
  }

  /** Parses {@code html} into a descendant. Markup from a user must be sanitised first. */
  protected final Subscription unsafeHtml(String selector, Value<String> html) {
    return unsafeHtml(part(selector), html);
  }

  /** Parses {@code html} into {@code target}. Markup from a user must be sanitised first. */
  protected final Subscription unsafeHtml(Element target, Value<String> html) {
    return own(html.watch(markup -> builtIn(target).innerHTML = markup == null ? "" : markup));
  }

  /** Binds a form control and {@code value} both ways. */
  protected final <T> Subscription bind(String selector, MutableValue<T> value) {
    return bind(part(selector), value);
  }

  /** Binds {@code control}, which is inside this view, and {@code value} both ways. */
  protected final <T> Subscription bind(Element control, MutableValue<T> value) {
    return own(ControlBinding.of(this, control, value));
  }

  /** Fills a descendant with one child view for each member of {@code models}, kept in step. */
  protected final <M extends Model> KeyedList<M> list(
      String selector, LiveList<M> models, Function<? super M, ? extends View> row) {
    return list(part(selector), models, row);
  }

  /** Fills {@code container} with one child view for each member of {@code models}. */
  protected final <M extends Model> KeyedList<M> list(
      Element container, LiveList<M> models, Function<? super M, ? extends View> row) {
    return own(new KeyedList<M>(container, models, row)).start();
  }

  /** Like {@link #list}, for a long list: only the members in sight or near it have rows. */
  protected final <M extends Model> VirtualList<M> virtualList(
      String selector, LiveList<M> models, Function<? super M, ? extends View> row) {
    return virtualList(part(selector), models, row);
  }

  /** Fills {@code container} with rows for those of {@code models} that are in sight or near it. */
  protected final <M extends Model> VirtualList<M> virtualList(
      Element container, LiveList<M> models, Function<? super M, ? extends View> row) {
    return own(new VirtualList<M>(container, models, row));
  }

  /** Makes a descendant a place for one child view at a time. */
  protected final Region region(String selector) {
    return region(part(selector));
  }

  /** Makes {@code container} a place for one child view at a time. */
  protected final Region region(Element container) {
    return own(new Region(container));
  }

  /** Adds {@code child} at the end of the root, owns it and returns it. */
  protected final <V extends View> V append(V child) {
    return Content.of(this).insert(child, null);
  }

  /** Adds {@code node} at the end of the root. */
  protected final void append(Node node) {
    builtIn(root).appendChild(node);
  }

  /** Adds {@code child} at the start of the root, owns it and returns it. */
  protected final <V extends View> V prepend(V child) {
    return Content.of(this).insert(child, builtIn(root).firstChild);
  }

  /** Adds {@code node} at the start of the root. */
  protected final void prepend(Node node) {
    builtIn(root).insertBefore(node, builtIn(root).firstChild);
  }

  /** Makes {@code child} the root's only content, and closes the views added before it. */
  protected final <V extends View> V setContent(V child) {
    return Content.of(this).replaceWith(child);
  }

  /** Makes {@code node} the root's only content, and closes the views added before it. */
  protected final void setContent(Node node) {
    Content.of(this).replaceWith(node);
  }

  /** Handles each event of {@code type} that reaches the root. */
  protected final <E extends Event> Subscription on(DomEvent<E> type, Consumer<? super E> handler) {
    return on(type, root, handler);
  }

  /** Handles events on descendants that match {@code selector}, now or later. */
  protected final <E extends Event> Subscription on(
      DomEvent<E> type, String selector, Consumer<? super E> handler) {
    return own(new Handler<>(root, type, selector, handler));
  }

  /** Handles events on matching descendants, and is told which one matched. */
  protected final <E extends Event> Subscription on(
      DomEvent<E> type, String selector, BiConsumer<? super E, Element> handler) {
    return own(Handler.withMatch(root, type, selector, handler));
  }

  /** Handles events on {@code target}, which is the root or inside it. */
  protected final <E extends Event> Subscription on(
      DomEvent<E> type, Element target, Consumer<? super E> handler) {
    return own(Handler.forElement(root, type, target, handler));
  }

  /** Handles an event of the window for as long as this view is open. */
  protected final <E extends Event> Subscription onWindow(
      DomEvent<E> type, Consumer<? super E> handler) {
    return own(Delegation.direct(DomGlobal.window, type, handler));
  }

  /** Handles an event of the document for as long as this view is open. */
  protected final <E extends Event> Subscription onDocument(
      DomEvent<E> type, Consumer<? super E> handler) {
    return own(Delegation.direct(document(), type, handler));
  }

  /** Sends an app's own DOM event up from the root. False if a handler prevented its default. */
  protected final <T> boolean dispatch(DomEvent<CustomEvent<T>> type, T detail) {
    return DomEvent.dispatch(root, type, detail);
  }

  /** Focuses a descendant once this batch's bindings have run, and so have made it visible. */
  protected final void focus(String selector) {
    own(new Focusing(() -> part(selector))).schedule();
  }

  /** Focuses {@code target} once this batch's bindings have run. */
  protected final void focus(Element target) {
    own(new Focusing(() -> target)).schedule();
  }

  @Override
  protected void onClose() {
    Batch.batch(
        () -> {
          if (hasListeners()) {
            Graph.isolate(() -> fire(CLOSING, this));
          }
          try {
            // Handlers end first, since a browser may send blur to an element that is being
            // removed.
            super.onClose();
          } finally {
            if (!removedByOwner) {
              builtIn(root).remove();
            }
          }
        });
  }

  /** A binding that read nothing observable will never run again, so a row need not carry it. */
  private Subscription keep(Reaction binding) {
    if (!binding.start().hasSources()) {
      binding.close();
    }
    return own(binding);
  }

  private Element part(String selector) {
    return Lookup.inView(this, selector);
  }
}
