package java17;

import static support.Out.print;

import shared.Shape;

public final class TextBlocks {
  // Not the start of one: """
  static final String QUOTES = "\"\"\"" + '"' + "\\s" + "a\sb" + '\s';

  static final String PAGE = """
      <p class="a">
        \"""quoted\""" ""twice"" // no comment /* none */
        joined \
      here\s
      trailing   

      Zoë \u00e9 😀 \t\\n \\u0041 \101 $1 %s
      </p>""";

  public static void main(String[] args) {
    print(QUOTES);
    print(PAGE);
    print("""
        """.isEmpty() + """
        one
    """ + Shape.HELP + "|");
    switch ("  indented\n") {
      case Shape.HELP:
        print("the same constant");
        break;
      default:
        print("another");
    }
  }
}
