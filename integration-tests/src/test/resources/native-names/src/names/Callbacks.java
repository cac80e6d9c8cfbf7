package names;

import static support.Out.print;

import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsProperty;
import jsinterop.annotations.JsType;

/** Methods that only JavaScript calls. */
public final class Callbacks {
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  interface Hooks {
    String beforeLaunch();

    String update();
  }

  /** Closure knows this name as a class, with such a method. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "Range")
  interface Span {
    String cloneRange();
  }

  @JsType
  interface Greeter {
    String greet();

    default String wave() {
      return "waved";
    }
  }

  public static void main(String[] args) {
    Hooks hooks =
        new Hooks() {
          @Override
          public String beforeLaunch() {
            return "launching";
          }

          @Override
          public String update() {
            return "updated";
          }
        };
    print(Script.callByName(hooks, "beforeLaunch") + " " + Script.callByName(hooks, "update"));
    Span span = () -> "cloned";
    print(Script.callByName(span, "cloneRange"));
    Greeter greeter = () -> "greeted";
    print(Script.callByName(greeter, "greet") + " " + Script.callByName(greeter, "wave"));
    Object anonymous =
        new Object() {
          @JsMethod
          private String onlyHere() {
            return "anonymous";
          }

          @JsProperty
          String getMood() {
            return "calm";
          }
        };
    print(Script.callByName(anonymous, "onlyHere") + " " + Script.getByName(anonymous, "mood"));
  }
}
