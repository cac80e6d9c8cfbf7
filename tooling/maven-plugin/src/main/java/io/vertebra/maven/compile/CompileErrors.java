package io.vertebra.maven.compile;

import java.util.List;

/** What a compiler said, before it is worded for a project's own code or for a library's. */
final class CompileErrors extends RuntimeException {
  /** Each starts with a file and a line, where the compiler gave them. */
  final List<String> errors;

  CompileErrors(List<String> errors) {
    super(String.join("\n", errors));
    this.errors = errors;
  }
}
