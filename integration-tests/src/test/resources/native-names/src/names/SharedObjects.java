package names;

import static support.Out.print;
import static support.Out.setByName;

import jsinterop.annotations.JsIgnore;
import jsinterop.annotations.JsProperty;
import jsinterop.annotations.JsType;

/** Java objects whose fields JavaScript reads and writes. */
public final class SharedObjects {
  @JsType
  public static class Vessel {
    public int tonnage;
    public boolean afloat;
    public String name;
    public String color;

    @JsProperty(name = "call_sign")
    public String callSign;

    public String hail() {
      return "ahoy " + tonnage;
    }

    @JsIgnore
    public String keptToJava() {
      return "ignored";
    }

    String notPublic() {
      return "hidden";
    }
  }

  public static void main(String[] args) {
    Vessel vessel = new Vessel();
    vessel.name = "Tern";
    vessel.color = "red";
    vessel.callSign = "T1";
    print(Script.stringify(vessel));
    setByName(vessel, "tonnage", 40.0);
    print(vessel.tonnage + " " + Script.callByName(vessel, "hail"));
    print(vessel.keptToJava() + " " + vessel.notPublic());
  }
}
