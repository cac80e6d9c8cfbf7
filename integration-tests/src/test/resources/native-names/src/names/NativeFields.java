package names;

import static support.Out.print;

import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsProperty;
import jsinterop.annotations.JsType;

/** Names that Closure knows on other types, that the JRE uses, or that look like J2CL's own. */
public final class NativeFields {
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "Object")
  static final class Record {
    String berth;
    String compareTo;
    String m_draught;
    String f_keel__names_Record;
    String $id;
    String provide;
    private String hidden;

    @JsProperty(name = Keys.PREFIX + "name")
    String computed;
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "Date")
  static final class Stamped {
    String placeholder;
  }

  public static void main(String[] args) {
    Record r =
        Script.parse(
            "{\"berth\":\"a\",\"compareTo\":\"b\",\"m_draught\":\"c\",\"f_keel__names_Record\":\"d\","
                + "\"$id\":\"e\",\"provide\":\"f\",\"hidden\":\"h\",\"wire_name\":\"i\"}");
    print(r.berth + r.compareTo + r.m_draught + r.f_keel__names_Record + r.$id + r.provide);
    print(r.hidden + r.computed);
    Stamped stamped = new Stamped();
    stamped.placeholder = "on a known type";
    print(Script.getByName(stamped, "placeholder"));
  }
}
