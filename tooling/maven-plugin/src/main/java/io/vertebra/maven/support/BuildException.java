package io.vertebra.maven.support;

/** A failure that the user can mend. Its message is shown without a stack trace. */
public final class BuildException extends RuntimeException {
  public BuildException(String message) {
    super(message);
  }

  public BuildException(String message, Throwable cause) {
    super(message, cause);
  }
}
