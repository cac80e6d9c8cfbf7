package io.vertebra.maven.compile;

import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import io.vertebra.maven.support.Javac;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.Processor;

/**
 * A module's annotation processors. They stay loaded, so that running them after an edit is quick.
 *
 * <pre>{@code
 * Processors.on(daggerJars, List.of(), List.of())
 *     .ifPresent(dagger -> dagger.run(roots, roots, jars, generated));
 * }</pre>
 */
public final class Processors {
  private static final String SERVICES = "META-INF/services/" + Processor.class.getName();

  private final ClassLoader loader;
  private final List<String> names;
  private final List<String> options;
  private String lastInput = "";

  private Processors(ClassLoader loader, List<String> names, List<String> options) {
    this.loader = loader;
    this.names = names;
    this.options = options;
  }

  /**
   * The processors in some jars, if there are any.
   *
   * @param chosen their class names, or none for all that the jars declare
   * @param options javac's {@code -A} options
   */
  public static Optional<Processors> on(
      List<Path> jars, List<String> chosen, List<String> options) {
    List<String> names = new ArrayList<>(chosen.isEmpty() ? declaredIn(jars) : chosen);
    // Lombok writes no sources: it changes javac's own trees, which J2CL never sees.
    names.removeIf(name -> name.startsWith("lombok."));
    if (names.isEmpty()) {
      return Optional.empty();
    }
    // Not the plugin's own loader, whose Guava would hide the one that a processor was built for.
    URL[] urls = jars.stream().map(Processors::urlOf).toArray(URL[]::new);
    ClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    return Optional.of(new Processors(loader, names, options));
  }

  private static List<String> declaredIn(List<Path> jars) {
    return jars.stream()
        .filter(jar -> Files.isDirectory(jar) || jar.toString().endsWith(".jar"))
        .flatMap(jar -> FileTrees.read(jar, SERVICES::equals).values().stream())
        .flatMap(list -> FileTrees.text(list).lines())
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private static URL urlOf(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Replaces a folder's content with what the processors make, unless no Java has changed.
   *
   * @param roots the sources to process
   * @param visible all the sources that they may refer to
   */
  public void run(List<Path> roots, List<Path> visible, List<Path> classPath, Path output) {
    String input =
        Hash.of(
            visible.stream()
                .map(root -> Hash.ofFiles(FileTrees.read(root, Processors::isJava)))
                .toList());
    if (input.equals(lastInput) && Files.isDirectory(output)) {
      return;
    }
    lastInput = "";
    Path resources = FileTrees.temporaryFolder();
    try (Javac javac = new Javac(visible, classPath)) {
      FileTrees.delete(output);
      Files.createDirectories(output);
      List<String> all = new ArrayList<>(options);
      all.addAll(List.of("-proc:only", "-s", output.toString(), "-d", resources.toString()));
      process(javac, filesIn(roots), all);
    } catch (IOException e) {
      throw new BuildException("Cannot write to " + output + ": " + e, e);
    } finally {
      FileTrees.delete(resources);
    }
    lastInput = input;
  }

  private void process(Javac javac, List<Path> files, List<String> javacOptions) {
    if (files.isEmpty()) {
      return;
    }
    var task = javac.task(files, javacOptions);
    task.setProcessors(names.stream().map(this::create).toList());
    if (!task.call()) {
      throw new BuildException(
          "Cannot run the annotation processors:\n" + String.join("\n", javac.errors()));
    }
  }

  private Processor create(String name) {
    try {
      return loader.loadClass(name).asSubclass(Processor.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new BuildException(
          "Cannot load the annotation processor %s: %s. If it is a module of this build, put \"compile\" before the goal."
              .formatted(name, e),
          e);
    }
  }

  private static List<Path> filesIn(List<Path> roots) {
    return roots.stream()
        .flatMap(root -> FileTrees.list(root).entrySet().stream())
        .filter(file -> isJava(file.getKey()))
        .map(file -> file.getValue())
        .toList();
  }

  private static boolean isJava(String path) {
    return path.endsWith(".java") && Sources.isSource(path);
  }
}
