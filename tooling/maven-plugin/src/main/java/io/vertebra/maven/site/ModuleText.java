package io.vertebra.maven.site;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the imports of a JavaScript module. It only splits the text into tokens, so that it takes
 * syntax of any age, and is not misled by an import in a comment or a string.
 */
final class ModuleText {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)(?<skip>\\s++|//[^\\n]*+|/\\*.*?\\*/)"
              + "|(?<string>'(?:[^'\\\\\\n]++|\\\\.)*+'|\"(?:[^\"\\\\\\n]++|\\\\.)*+\")"
              + "|[\\w$]++|\\+\\+|--|.");
  private static final Pattern REGEX =
      Pattern.compile("/(?:[^/\\\\\\[\\n]++|\\\\.|\\[(?:[^\\]\\\\\\n]++|\\\\.)*+])++/");
  private static final Pattern TEMPLATE_PART =
      Pattern.compile("(?s)[`}](?:[^`\\\\$]++|\\\\.|\\$(?!\\{))*+(?:`|\\$\\{)");

  /** After any other token, a slash divides. */
  private static final Pattern BEFORE_REGEX =
      Pattern.compile("[^\\w$)\\]'\"`]?|return|typeof|case|in|of|void|else|yield|await|throw");

  private final String code;
  private final List<Import> imports = new ArrayList<>();
  private boolean asksAtRunTime;

  private record Import(int start, int end) {}

  ModuleText(String code) {
    this.code = code;
    scan();
  }

  /** What it imports, as written, in order. */
  List<String> specifiers() {
    return imports.stream().map(each -> code.substring(each.start, each.end)).toList();
  }

  /** Whether it uses {@code import()} or {@code import.meta}, and so has to stay a file. */
  boolean asksAtRunTime() {
    return asksAtRunTime;
  }

  String withSpecifiers(UnaryOperator<String> change) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Import each : imports) {
      result.append(code, copied, each.start);
      result.append(change.apply(code.substring(each.start, each.end)));
      copied = each.end;
    }
    return result.append(code, copied, code.length()).toString();
  }

  private void scan() {
    // For each open brace, whether it belongs to a template literal.
    Deque<Boolean> braces = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(code);
    String last = "";
    String beforeLast = "";
    for (int at = 0; token.find(at); ) {
      at = token.end();
      if (token.group("skip") != null) {
        continue;
      }
      String text = token.group();
      if (token.group("string") != null) {
        boolean dynamic = last.equals("(") && beforeLast.equals("import") && endsCall(at);
        if (dynamic || last.equals("from") || last.equals("import")) {
          imports.add(new Import(token.start() + 1, at - 1));
        }
      } else if (text.equals("`") || (text.equals("}") && Boolean.TRUE.equals(braces.poll()))) {
        at = endOf(TEMPLATE_PART, token.start());
        text = code.substring(at - 1, at);
      } else if (text.equals("/") && BEFORE_REGEX.matcher(last).matches()) {
        at = endOf(REGEX, token.start());
        text = "'";
      }
      if (text.equals("{")) {
        braces.push(at - token.start() > 1);
      }
      asksAtRunTime |= last.equals("import") && (text.equals("(") || text.equals("."));
      beforeLast = last;
      // After a dot, a keyword is only a property's name.
      last = last.equals(".") && !text.equals(".") ? "name" : text;
    }
  }

  private boolean endsCall(int at) {
    return Pattern.compile("\\s*\\)").matcher(code).region(at, code.length()).lookingAt();
  }

  private int endOf(Pattern pattern, int start) {
    Matcher found = pattern.matcher(code).region(start, code.length());
    return found.lookingAt() ? found.end() : start + 1;
  }
}
