package javaemul.internal;

/**
 * What a record extends once it is a class. Eclipse's compiler lets no source extend Record, and
 * quietly puts Object in its place; only this class's header keeps it.
 */
public abstract class LoweredRecord extends Record {}
