package io.vertebra.maven.compile;

import java.util.Optional;

/** A whole program as one script. */
public interface Bundle {
  String code();

  /** A source map from the script to the Java, with the sources inside it. */
  String sourceMap();

  /** A line and column of the script, counted from one, as a frame of a Java stack trace. */
  Optional<String> javaFrame(int line, int column);
}
