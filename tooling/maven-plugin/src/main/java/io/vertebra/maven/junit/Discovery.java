package io.vertebra.maven.junit;

import io.vertebra.maven.compile.Project;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Javac;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Finds the tests that are for the browser, and refuses those that it could not run. */
final class Discovery {
  private Discovery() {}

  /** The sources of a {@link Runner} for the tests that pass a filter, if there are any. */
  static Optional<Map<String, byte[]>> runnerFor(
      Project project, List<Path> testRoots, TestFilter filter) {
    Map<String, Path> files = candidates(testRoots);
    if (files.keySet().stream().noneMatch(filter::accepts)) {
      return Optional.empty();
    }
    try (Javac javac = new Javac(project.sourceRoots(), project.jars())) {
      var task = javac.task(files.values(), List.of("-proc:none"));
      Elements elements = task.getElements();
      List<TestClass> classes = new ArrayList<>();
      files.forEach(
          (name, file) -> {
            TypeElement type = elements.getTypeElement(name);
            if (type == null) {
              throw new BuildException(
                  "%s does not declare %s, so its tests cannot be found. Make its package and name match its path.\n%s"
                      .formatted(file, name, String.join("\n", javac.errors()))
                      .strip());
            }
            classes.add(new TestClass(type, elements));
          });
      Runner runner = new Runner(task);
      for (TestClass each : classes) {
        if (filter.accepts(each.name())
            && !register(each, runner, filter)
            && !isBaseClass(each, classes)) {
          throw each.refusal(
              "has no test that can run in the browser. Mark its tests with @Test of JUnit 4 or 5;"
                  + " or end its name in JvmTest if it is for the JVM alone, or not in Test if it"
                  + " is a helper.");
        }
      }
      return runner.hasTests() ? Optional.of(runner.sources()) : Optional.empty();
    }
  }

  private static Map<String, Path> candidates(List<Path> testRoots) {
    Map<String, Path> files = new TreeMap<>();
    for (Path root : testRoots) {
      FileTrees.list(root)
          .forEach(
              (path, file) -> {
                if (path.endsWith("Test.java") && !path.matches(".*Jvm[^/]*")) {
                  files.put(path.replaceFirst("\\.java$", "").replace('/', '.'), file);
                }
              });
    }
    return files;
  }

  /** Returns whether the class has any test, chosen by the filter or not. */
  private static boolean register(TestClass suite, Runner runner, TestFilter filter) {
    if (suite.is(Modifier.ABSTRACT)) {
      return false;
    }
    JUnit4Suite junit4 = new JUnit4Suite(suite);
    JupiterSuite jupiter = new JupiterSuite(suite);
    junit4.register(runner, filter);
    jupiter.register(runner, filter);
    boolean hasTests = junit4.hasTests() || jupiter.hasTests();
    for (TestClass member : suite.members()) {
      if (member.is(Modifier.STATIC) && member.type.getEnclosingElement().equals(suite.type)) {
        JupiterSuite own = new JupiterSuite(member);
        own.register(runner, filter);
        hasTests |= own.hasTests();
      }
    }
    return hasTests;
  }

  private static boolean isBaseClass(TestClass suite, List<TestClass> all) {
    return suite.is(Modifier.ABSTRACT)
        || all.stream().anyMatch(other -> other != suite && other.lineage.contains(suite.type));
  }
}
