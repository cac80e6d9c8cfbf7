package io.vertebra.maven.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vertebra.maven.support.FileTrees;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Finds, in the compilers' errors, what the JDK has and the browser's JRE lacks, and says what to
 * use. A name that the JDK lacks too is a slip of the pen, and gets no advice.
 */
final class MissingFromJre {
  private static final String TYPE = "([\\w.]+)";
  private static final Pattern METHOD =
      Pattern.compile("The method (\\w+)\\(.*?\\) is undefined for the type " + TYPE);
  private static final Pattern OVERLOAD =
      Pattern.compile(
          "The method (\\w+)\\(.*?\\) in the type " + TYPE + ".* for the arguments (.*)");
  private static final Pattern REFERENCE =
      Pattern.compile("The type " + TYPE + ".* does not define (\\w+)\\(");
  private static final Pattern CONSTRUCTOR =
      Pattern.compile("The constructor " + TYPE + ".*(\\(.*\\)) is (?:undefined|not visible)");
  private static final Pattern FIELD =
      Pattern.compile("(\\w+) cannot be resolved or is not a field\n.*?" + TYPE + "\\.\\1\\b");
  private static final Pattern UNKNOWN_NAME =
      Pattern.compile(
          "(?:symbol not found|could not resolve) ([\\w.$]+)|"
              + (TYPE + " cannot be resolved(?! or).*(?:\n +(.*))?"));
  private static final Pattern QUALIFIED =
      Pattern.compile("\\bjavax?(\\.[a-z]\\w*)+\\.([A-Z]\\w*|\\*)");

  /** Where a simple name is looked for, in this order. */
  private static final List<String> PACKAGES =
      Stream.of(
              "lang util util.stream util.regex time time.temporal time.format util.concurrent"
                  .concat(" util.concurrent.atomic util.function math text io nio.file net")
                  .split(" "))
          .map(name -> "java." + name + ".")
          .toList();

  /** The class file of each type, as text. It is empty for those that the plugin adds. */
  private final Map<String, String> inTheBrowser = typesInTheBrowser();

  private final Map<String, String> advice = advice();

  private MissingFromJre() {}

  /** A sentence or two for each thing that is missing. */
  static List<String> in(String errors) {
    return new MissingFromJre().explain(errors);
  }

  private List<String> explain(String errors) {
    List<String> missing = new ArrayList<>();
    for (MatchResult found : all(UNKNOWN_NAME, errors)) {
      missing.addAll(types(found));
    }
    for (Pattern error : List.of(METHOD, FIELD)) {
      all(error, errors)
          .forEach(found -> missingMember(found.group(2), found.group(1)).ifPresent(missing::add));
    }
    all(REFERENCE, errors)
        .forEach(found -> missingMember(found.group(1), found.group(2)).ifPresent(missing::add));
    List<String> notes = new ArrayList<>();
    missing.forEach(
        name -> notes.add(name + " is missing from the browser's JRE. " + adviceOn(name)));

    // These may also be calls that no JRE accepts.
    for (MatchResult found : all(OVERLOAD, errors)) {
      shared(found.group(2))
          .ifPresent(
              type -> notes.add(overload(type.getName() + "." + found.group(1), found.group(3))));
    }
    for (MatchResult found : all(CONSTRUCTOR, errors)) {
      shared(found.group(1)).ifPresent(type -> notes.add(overload(type.getName(), found.group(2))));
    }
    if (errors.contains("Cannot invoke clone() on the array type")) {
      notes.add("An array's clone() is missing from the browser's JRE. Use Arrays.copyOf.");
    }
    return notes.stream().distinct().toList();
  }

  private String overload(String name, String arguments) {
    return "If javac accepts this call, %s%s is missing from the browser's JRE. %s"
        .formatted(name, arguments, adviceOn(name));
  }

  /** The compiler may name no more than the start of a package, so the quoted line is read too. */
  private List<String> types(MatchResult error) {
    String name = error.group(1) != null ? error.group(1).replace('$', '.') : error.group(2);
    Stream<String> written =
        all(QUALIFIED, name + " " + error.group(3)).stream()
            .map(MatchResult::group)
            .filter(each -> each.startsWith(name) || name.startsWith(each));
    return Stream.concat(Stream.of(name), written)
        .flatMap(
            each ->
                isJdkPackage(each) ? Stream.of(each) : ofTheJdk(each).map(Class::getName).stream())
        .filter(each -> !inTheBrowser.containsKey(each))
        .toList();
  }

  private static boolean isJdkPackage(String starImport) {
    return ModuleLayer.boot().modules().stream()
        .flatMap(module -> module.getPackages().stream())
        .anyMatch(name -> starImport.equals(name + ".*"));
  }

  /** A type of the project's own may have the same simple name, so both JREs are consulted. */
  private Optional<String> missingMember(String typeName, String name) {
    return shared(typeName)
        .filter(
            type ->
                membersOf(type, name).anyMatch(member -> !isIn(member.getDeclaringClass(), name)))
        .filter(type -> !isIn(type, name))
        .map(type -> type.getName() + "." + name);
  }

  private Optional<Class<?>> shared(String typeName) {
    return ofTheJdk(typeName).filter(type -> inTheBrowser.containsKey(type.getName()));
  }

  private static Stream<Member> membersOf(Class<?> type, String name) {
    return Stream.<Member>concat(Stream.of(type.getMethods()), Stream.of(type.getFields()))
        .filter(member -> member.getName().equals(name));
  }

  /** In a class file, a name comes after its length. */
  private boolean isIn(Class<?> type, String member) {
    return inTheBrowser
        .getOrDefault(type.getName(), "")
        .contains("\0" + (char) member.length() + member);
  }

  private static Optional<Class<?>> ofTheJdk(String name) {
    List<String> prefixes = name.matches("javax?\\..*") ? List.of("") : PACKAGES;
    for (String prefix : prefixes) {
      try {
        String binaryName = prefix + name.replaceAll("([A-Z]\\w*)\\.", "$1\\$");
        Class<?> type = Class.forName(binaryName, false, ClassLoader.getPlatformClassLoader());
        if (Modifier.isPublic(type.getModifiers())) {
          return Optional.of(type);
        }
      } catch (ClassNotFoundException expected) {
        // It may be in the next package.
      }
    }
    return Optional.empty();
  }

  /** That for the name itself, or else for its class or the nearest package around it. */
  private String adviceOn(String name) {
    return Stream.iterate(name, each -> !each.isEmpty(), Jar::packageOf)
        .filter(advice::containsKey)
        .findFirst()
        .map(advice::get)
        .orElseThrow();
  }

  private static Map<String, String> advice() {
    Map<String, String> byName = new TreeMap<>();
    String text = FileTrees.text(FileTrees.resource(MissingFromJre.class, "missing-from-jre.txt"));
    for (String entry : text.strip().split("\\R\\R")) {
      String[] parts = entry.split("\\R +", 2);
      for (String name : parts[0].split("\\s+")) {
        byName.put(name, parts[1].replaceAll("\\s+", " "));
      }
    }
    return byName;
  }

  private static Map<String, String> typesInTheBrowser() {
    Map<String, String> types = new TreeMap<>();
    JreRepairs.added().keySet().forEach(path -> types.put(typeAt(path), ""));
    JreRepairs.fallback().keySet().forEach(path -> types.put(typeAt(path), ""));
    byte[] jre = FileTrees.resource(MissingFromJre.class, "jre.jar");
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jre))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        types.put(typeAt(entry.getName()), new String(zip.readAllBytes(), ISO_8859_1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return types;
  }

  private static String typeAt(String path) {
    return path.replaceFirst("\\.\\w+$", "").replace('/', '.');
  }

  private static List<MatchResult> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().toList();
  }
}
