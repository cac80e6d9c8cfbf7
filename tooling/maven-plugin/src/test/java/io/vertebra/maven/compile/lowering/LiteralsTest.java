package io.vertebra.maven.compile.lowering;

import static org.junit.Assert.assertEquals;

import com.sun.source.tree.LiteralTree;
import com.sun.source.util.TreeScanner;
import io.vertebra.maven.support.Javac;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.junit.Test;

public class LiteralsTest {
  private static final List<String> PIECES =
      List.of(
          " ",
          "   ",
          "\t",
          "\n",
          "\r\n",
          "\\\n",
          "\\\r\n",
          "a",
          "7",
          "é",
          "😀",
          "\"x",
          "\"\"x",
          "'",
          "\\\"\"\"x",
          "\\\\",
          "\\s",
          "\\n",
          "\\0",
          "\\u00e9",
          "\\u0020",
          "//",
          "/*",
          "$1");

  /** The value of each literal, as javac reads it at a level of the language. */
  private static List<String> literalsIn(String java, String level) throws IOException {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public String getCharContent(boolean ignoreEncodingErrors) {
            return java;
          }
        };
    List<String> values = new ArrayList<>();
    try (Javac javac = new Javac(List.of(), List.of())) {
      new TreeScanner<Void, Void>() {
        @Override
        public Void visitLiteral(LiteralTree literal, Void unused) {
          values.add(literal.getValue().toString());
          return null;
        }
      }.scan(javac.taskFor(List.of(file), List.of("-source", level)).parse(), null);
      assertEquals(List.of(), javac.errors());
    }
    return values;
  }

  private static List<Integer> columnsOfMarks(String java) {
    return java.lines().map(line -> line.indexOf("/* mark */")).toList();
  }

  @Test
  public void aTextBlockKeepsTheValueThatJavacGivesItAndWhatFollowsKeepsItsPlace()
      throws IOException {
    Random random = new Random(17);
    StringBuilder java =
        new StringBuilder("class A { // \"\"\"\nObject[] all = {'\\s', \"\\\\s\\s\",");
    for (int block = 0; block < 500; block++) {
      java.append("\n\"\"\"").append(random.nextBoolean() ? "\n" : " \r\n");
      random.ints(random.nextInt(12), 0, PIECES.size()).forEach(i -> java.append(PIECES.get(i)));
      java.append("\"\"\", /* mark */");
    }
    String original = java + "}; }";

    String rewritten = Literals.asJava11(original);

    assertEquals(literalsIn(original, "17"), literalsIn(rewritten, "11"));
    assertEquals(columnsOfMarks(original), columnsOfMarks(rewritten));
  }

  @Test
  public void aBadEscapeIsLeftForTheCompilerToReport() {
    String java = "String text = \"\"\"\n\\q\"\"\";";

    assertEquals(java, Literals.asJava11(java));
  }
}
