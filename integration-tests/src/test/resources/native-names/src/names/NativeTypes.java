package names;

import static support.Out.print;

import jsinterop.annotations.JsConstructor;
import jsinterop.annotations.JsEnum;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsProperty;
import jsinterop.annotations.JsType;

/** Types, paths and accessors of a script that has no externs. */
public final class NativeTypes {
  @JsType(isNative = true, namespace = JsPackage.GLOBAL)
  static class Gauge {
    static String unitName;

    @JsType(isNative = true)
    static class Needle {
      int restAngle;
    }

    @JsProperty
    native String getURLPrefix();

    @JsProperty
    native boolean isHasPeaked();

    @JsProperty
    native void setDamping(String damping);

    native String readOnce();

    native String readTwice();
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "L.tiles")
  static final class Tiles {
    static int zoomLimit;

    @JsMethod(name = "describeLayer")
    static native String describe(String name);
  }

  @JsEnum(isNative = true, namespace = JsPackage.GLOBAL)
  enum Compass {
    NORTH_EAST
  }

  private static final class Barometer extends Gauge {
    @JsConstructor
    Barometer() {}

    @Override
    String readOnce() {
      return "low";
    }
  }

  public static void main(String[] args) {
    Gauge gauge = new Barometer();
    gauge.setDamping("oil");
    print(Gauge.unitName + " " + new Gauge.Needle().restAngle + " " + gauge.getURLPrefix());
    print(gauge.isHasPeaked() + " " + Script.getByName(gauge, "damping") + " " + gauge.readTwice());
    print(Tiles.zoomLimit + " " + Tiles.describe("sea") + " " + Compass.NORTH_EAST);
  }
}
