package java.lang;

import java.util.List;
import javaemul.internal.Strings;

class Throwable {
  /** Without String.split, so that printing a stack does not bring in regular expressions. */
  private StackTraceElement[] constructJavaStackTrace() {
    String stack =
        ThrowableUtils.isError(backingJsObject) ? ((NativeError) backingJsObject).stack : null;
    List<String> lines = Strings.lines(stack == null ? "" : stack);
    StackTraceElement[] frames = new StackTraceElement[lines.size()];
    for (int index = 0; index < frames.length; index++) {
      frames[index] = new StackTraceElement("", lines.get(index), null, -1);
    }
    return frames;
  }
}
