package io.vertebra.maven.compile;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files in jars that a project's sources lead to. Nothing else of a jar is compiled, so its
 * classes for the JVM or for GWT alone do no harm.
 */
final class Reach {
  /** A file that names a type which has no source for the browser. */
  record Gap(JavaFile user, JarType type) {}

  final List<Gap> gaps = new ArrayList<>();

  private final Sources project;
  private final Jars jars;
  private final SetMultimap<Jar, JavaFile> files = LinkedHashMultimap.create();

  /** For each file in a jar, those that name it. */
  private final SetMultimap<JavaFile, JavaFile> users = LinkedHashMultimap.create();

  private final Map<JavaFile, JavaFile> firstUser = new HashMap<>();
  private final Deque<JarType> pending = new ArrayDeque<>();

  /** Follows the sources into the project's jars, and asks for more sources where one has none. */
  static Reach of(Sources sources, Project project, Toolchain toolchain) {
    List<Path> paths = new ArrayList<>(project.jars());
    while (true) {
      Reach reach = new Reach(sources, Jars.of(toolchain, paths, project.defines()));
      List<Path> more =
          reach.gaps.stream()
              .filter(gap -> gap.type().source() == null)
              .flatMap(gap -> project.sourcesOf().apply(gap.type().jar().path).stream())
              .filter(path -> !paths.contains(path))
              .distinct()
              .toList();
      if (!paths.addAll(more)) {
        return reach;
      }
    }
  }

  private Reach(Sources project, Jars jars) {
    this.project = project;
    this.jars = jars;
    for (JavaFile file : project.java.values()) {
      jars.mentionedBy(file).stream()
          .filter(type -> project.declaring(type.name()).isEmpty())
          .forEach(type -> visit(file, type));
    }
    project.scripts.forEach(
        (path, script) -> jars.requiredBy(path, script).forEach(type -> visit(null, type)));
    Set<Jar> entered = new HashSet<>();
    while (!pending.isEmpty()) {
      JarType next = pending.remove();
      jars.mentionedBy(next.source()).forEach(type -> visit(next.source(), type));
      String companion = next.source().nativeScriptPath();
      if (next.jar().scripts.containsKey(companion)) {
        followScript(next, companion);
      }
      if (entered.add(next.jar())) {
        next.jar().scripts.keySet().stream()
            .filter(path -> !path.endsWith(".native.js"))
            .forEach(path -> followScript(next, path));
      }
    }
  }

  private void followScript(JarType from, String path) {
    jars.requiredBy(path, from.jar().scripts.get(path)).forEach(type -> visit(null, type));
  }

  /** The user is null for a script, whose needs do not affect how any Java is compiled. */
  private void visit(JavaFile user, JarType type) {
    if (user != null && type.name().equals(JavaFile.RECORD) && meansAnotherRecord(user)) {
      return;
    }
    JavaFile file = type.source();
    if (user != null && (file == null || file.isForJvmAlone)) {
      gaps.add(new Gap(user, type));
    }
    if (file == null) {
      return;
    }
    if (files.put(type.jar(), file)) {
      firstUser.put(file, user);
      pending.add(type);
    }
    if (user != null) {
      users.put(file, user);
    }
  }

  /** Java 11 can import a class named Record with a star, which the JRE's would make ambiguous. */
  private boolean meansAnotherRecord(JavaFile user) {
    Stream<String> known =
        Stream.concat(
            user.possibleTypes().filter(name -> project.declaring(name).isPresent()),
            jars.mentionedBy(user).stream().map(JarType::name));
    return !user.needsJavasRecord()
        && known.anyMatch(name -> name.endsWith(".Record") && !name.equals(JavaFile.RECORD));
  }

  /** The part of each jar that is reached, in the order of the class path. */
  Map<Jar, Sources> parts() {
    Map<Jar, Sources> parts = new LinkedHashMap<>();
    jars.inOrder.stream()
        .filter(files::containsKey)
        .forEach(jar -> parts.put(jar, Sources.of(files.get(jar), jar.scripts)));
    return parts;
  }

  /** A jar's own files, and all that lead to one: those whose output the jar can affect. */
  Set<JavaFile> dependentsOf(Jar jar) {
    Set<JavaFile> found = new HashSet<>(files.get(jar));
    Deque<JavaFile> next = new ArrayDeque<>(found);
    while (!next.isEmpty()) {
      users.get(next.remove()).stream().filter(found::add).forEach(next::add);
    }
    return found;
  }

  /** The classes on a shortest way from the project to a file. */
  List<String> wayTo(JavaFile file) {
    List<String> way = new ArrayList<>();
    for (JavaFile step = file; step != null && !way.contains(step.className()); ) {
      way.add(0, step.className());
      step = firstUser.get(step);
    }
    return way;
  }
}
