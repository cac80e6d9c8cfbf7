package vertebra.model.internal;

/** Marks a model that only stands for something in a list, and has no record of its own. */
public interface Unstored {}
