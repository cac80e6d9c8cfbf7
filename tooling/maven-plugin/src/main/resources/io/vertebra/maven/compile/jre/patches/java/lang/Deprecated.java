package java.lang;

@interface Deprecated {
  String since() default "";

  boolean forRemoval() default false;
}
