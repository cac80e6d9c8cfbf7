package io.vertebra.maven.compile;

/** A top-level type in a jar. The source is null if no jar has it. */
record JarType(String name, Jar jar, JavaFile source) {}
