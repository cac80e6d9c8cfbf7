package io.vertebra.maven.compile;

import com.google.javascript.jscomp.CommandLineRunner;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Closure knows of JavaScript and the browser. */
final class BrowserExterns {
  private static final Pattern MEMBER = Pattern.compile("(?m)^([\\w$.]+)\\.([\\w$]+)\\s*[;=]");
  private static final Pattern INTERFACE =
      Pattern.compile("(?s)@(?:interface|record)\\b.*?\\*/\\s*(?:(?:function|var) )?([\\w$.]+)");

  /** The externs by path. */
  final Map<String, String> files = new LinkedHashMap<>();

  private final Set<String> members = new HashSet<>();
  private final Set<String> interfaces = new HashSet<>();
  private final Set<String> properties = new HashSet<>();

  BrowserExterns() {
    try {
      for (SourceFile file :
          CommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER)) {
        files.put(file.getName(), file.getCode());
        read(file.getCode());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read(String externs) {
    for (Matcher found = MEMBER.matcher(externs); found.find(); ) {
      members.add(found.group(1) + "." + found.group(2));
      properties.add(found.group(2));
    }
    INTERFACE
        .matcher(externs)
        .results()
        .forEach(found -> interfaces.add(found.group(1) + ".prototype"));
  }

  /**
   * Whether these have the property on that very owner, or on every object. A member of one of
   * their classes does not cover a Java class that implements it as an interface.
   */
  boolean declare(JsName name) {
    boolean onOwner =
        members.contains(name.owner() + "." + name.property())
            && (!name.implementable() || interfaces.contains(name.owner()));
    return onOwner
        || members.contains("Object.prototype." + name.property())
        || name.property().equals("prototype");
  }

  boolean declareAnywhere(String property) {
    return properties.contains(property);
  }
}
