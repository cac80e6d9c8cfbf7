package vertebra.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks code for the JVM alone. J2CL and GWT strip it, knowing the annotation by its name. */
@Retention(RetentionPolicy.CLASS)
public @interface GwtIncompatible {}
