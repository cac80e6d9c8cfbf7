package io.vertebra.maven.compile.lowering;

/** Valid Java that has no form in the browser. */
final class Refusal extends RuntimeException {
  final int offset;

  Refusal(int offset, String message) {
    super(message);
    this.offset = offset;
  }
}
