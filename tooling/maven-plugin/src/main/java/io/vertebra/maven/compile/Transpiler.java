package io.vertebra.maven.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.j2cl.common.OutputUtils;
import com.google.j2cl.common.Problems;
import com.google.j2cl.common.SourceUtils.FileInfo;
import com.google.j2cl.transpiler.J2clTranspiler;
import com.google.j2cl.transpiler.J2clTranspilerOptions;
import com.google.j2cl.transpiler.backend.Backend;
import com.google.j2cl.transpiler.frontend.Frontend;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Runs J2CL on the files whose text has changed, or that can see a changed signature. */
final class Transpiler {
  private final Memo<Map<String, byte[]>> outputOfFile = new Memo<>();

  /**
   * Returns the content of a {@link Library} archive.
   *
   * @param classPathKey changes whenever anything on the class path does
   */
  Map<String, byte[]> transpile(Sources sources, List<Path> classPath, String classPathKey) {
    Map<String, byte[]> headers = Headers.compile(sources, classPath);
    Map<JavaFile, String> signatures = new HashMap<>();
    byOwner(headers, sources).forEach((file, own) -> signatures.put(file, Hash.ofFiles(own)));
    String context = Hash.of(classPathKey, Hash.ofFiles(sources.scripts));

    Map<String, byte[]> output = new TreeMap<>(sources.scripts);
    Map<JavaFile, String> stale = new LinkedHashMap<>();
    for (JavaFile file : sources.java.values()) {
      Set<String> visible = new TreeSet<>();
      sources.closure(List.of(file)).forEach(f -> visible.add(signatures.getOrDefault(f, "")));
      String key = Hash.of(context, file.hash, Hash.of(visible));
      outputOfFile.find(key).ifPresentOrElse(output::putAll, () -> stale.put(file, key));
    }
    if (!stale.isEmpty()) {
      var fresh = run(stale.keySet(), sources, headers, classPath);
      fresh.values().forEach(output::putAll);
      stale.forEach((file, key) -> outputOfFile.put(key, fresh.get(file)));
    }
    return archive(headers, output);
  }

  /** The content of a {@link Library} archive. */
  static Map<String, byte[]> archive(Map<String, byte[]> headers, Map<String, byte[]> output) {
    Map<String, byte[]> archive = new TreeMap<>(headers);
    output.forEach((path, content) -> archive.put(Library.SCRIPTS + path, content));
    return archive;
  }

  /** Sorts class files or scripts by the file that they were made from. */
  static Map<JavaFile, Map<String, byte[]>> byOwner(Map<String, byte[]> products, Sources sources) {
    Map<JavaFile, Map<String, byte[]>> owned = new HashMap<>();
    products.forEach(
        (path, content) ->
            sources
                .declaring(path.replace('/', '.'))
                .ifPresent(f -> owned.computeIfAbsent(f, k -> new HashMap<>()).put(path, content)));
    return owned;
  }

  /** Transpiles some of the sources, and returns what each became: at the least, a copy. */
  static Map<JavaFile, Map<String, byte[]>> run(
      Set<JavaFile> files, Sources sources, Map<String, byte[]> headers, List<Path> classPath) {
    Path work = FileTrees.temporaryFolder();
    try {
      Map<String, byte[]> java = new TreeMap<>();
      Map<String, byte[]> natives = new TreeMap<>();
      for (JavaFile file : files) {
        java.put(file.path, file.code.getBytes(UTF_8));
        String nativePath = file.nativeScriptPath();
        if (sources.scripts.containsKey(nativePath)) {
          natives.put(nativePath, sources.scripts.get(nativePath));
        }
      }
      FileTrees.write(work, Map.of("headers.jar", FileTrees.zip(withPackagesFor(files, headers))));
      Problems problems = new Problems();
      try (var output = OutputUtils.initOutput(work.resolve("out"), problems)) {
        J2clTranspiler.transpile(
            J2clTranspilerOptions.newBuilder()
                .setFrontend(Frontend.JDT)
                .setBackend(Backend.CLOSURE)
                .setClasspaths(
                    Stream.concat(Stream.of(work.resolve("headers.jar")), classPath.stream())
                        .map(Path::toString)
                        .toList())
                .setSources(stage(work.resolve("in"), java))
                .setNativeSources(stage(work.resolve("in"), natives))
                .setOutput(output)
                .setEmitReadableLibraryInfo(false)
                .setEmitReadableSourceMap(false)
                .setGenerateKytheIndexingMetadata(false)
                .setForbiddenAnnotations(ImmutableList.of())
                .setKotlincOptions(ImmutableList.of())
                .setWasmEntryPointStrings(ImmutableList.of())
                .build(problems),
            problems);
      } catch (Problems.Exit expected) {
        // J2CL's way of stopping; the reasons are in problems.
      }
      if (problems.hasErrors()) {
        throw new CompileErrors(
            problems.getErrors().stream()
                .map(error -> Diagnostics.withSourceLine(error, files))
                .toList());
      }
      var owned = byOwner(FileTrees.read(work.resolve("out"), path -> true), sources);
      for (JavaFile file : files) {
        owned.computeIfAbsent(file, f -> new HashMap<>()).put(file.path, file.text.getBytes(UTF_8));
      }
      return owned;
    } finally {
      FileTrees.delete(work);
    }
  }

  /** A package that is imported with a star must exist, even if none of its types is reached. */
  private static Map<String, byte[]> withPackagesFor(
      Set<JavaFile> files, Map<String, byte[]> headers) {
    Map<String, byte[]> entries = new HashMap<>(headers);
    files.stream()
        .flatMap(file -> file.starImports.stream())
        .filter(name -> !name.startsWith("java.") && !name.matches("(.*\\.)?\\p{Lu}.*"))
        .forEach(name -> entries.put(name.replace('.', '/') + "/package", new byte[0]));
    return entries;
  }

  private static List<FileInfo> stage(Path folder, Map<String, byte[]> files) {
    FileTrees.write(folder, files);
    return files.keySet().stream()
        .map(path -> FileInfo.create(folder.resolve(path).toString(), path))
        .toList();
  }
}
