package io.vertebra.maven.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertebra.maven.compile.lowering.Lowered;
import io.vertebra.maven.compile.lowering.Lowering;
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

/** Lowers and transpiles the files whose text has changed, or that can see a changed signature. */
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
      FileTrees.write(work, Map.of("headers.jar", FileTrees.zip(withPackagesFor(files, headers))));
      List<Path> visible =
          Stream.concat(Stream.of(work.resolve("headers.jar")), classPath.stream()).toList();
      Map<String, Lowered> lowered = lower(files, visible);
      Map<String, byte[]> java = new TreeMap<>();
      Map<String, byte[]> natives = new TreeMap<>();
      for (JavaFile file : files) {
        String code = lowered.containsKey(file.path) ? lowered.get(file.path).text() : file.code;
        java.put(file.path, code.getBytes(UTF_8));
        String nativePath = file.nativeScriptPath();
        if (sources.scripts.containsKey(nativePath)) {
          natives.put(nativePath, sources.scripts.get(nativePath));
        }
      }
      var owned = byOwner(new J2cl(work, visible, lowered).transpile(java, natives), sources);
      for (JavaFile file : files) {
        Map<String, byte[]> output = owned.computeIfAbsent(file, f -> new HashMap<>());
        if (lowered.containsKey(file.path)) {
          retargetMaps(output, file, lowered.get(file.path));
        }
        output.put(file.path, file.text.getBytes(UTF_8));
        if (JsInteropDeclarations.mayBeIn(file.code)) {
          output.put(file.path + NativeNames.AS_COMPILED, java.get(file.path));
        }
      }
      return owned;
    } catch (CompileErrors e) {
      throw new CompileErrors(
          e.errors.stream().map(error -> Diagnostics.withSourceLine(error, files)).toList());
    } finally {
      FileTrees.delete(work);
    }
  }

  private static Map<String, Lowered> lower(Set<JavaFile> files, List<Path> classPath) {
    Map<String, String> code = new TreeMap<>();
    files.forEach(file -> code.put(file.path, file.code));
    Lowering.Result result = Lowering.of(code, classPath);
    if (!result.errors().isEmpty()) {
      throw new CompileErrors(
          result.errors().stream()
              .map(error -> J2cl.error(error.path(), error.line(), error.message()))
              .toList());
    }
    return result.files();
  }

  private static void retargetMaps(Map<String, byte[]> output, JavaFile file, Lowered lowered) {
    String name = file.path.substring(file.path.lastIndexOf('/') + 1);
    output.replaceAll(
        (path, content) ->
            path.endsWith(".js.map")
                ? lowered.retarget(FileTrees.text(content), name).getBytes(UTF_8)
                : content);
  }

  /** A package that is imported with a star must exist, even if none of its types is reached. */
  private static Map<String, byte[]> withPackagesFor(
      Set<JavaFile> files, Map<String, byte[]> headers) {
    Map<String, byte[]> entries = new HashMap<>(headers);
    files.stream()
        .flatMap(file -> file.starImports.stream())
        .filter(name -> !name.startsWith("java.") && !name.matches("(.*\\.)?\\p{Lu}.*"))
        .forEach(name -> entries.put(name.replace('.', '/') + "/$.class", new byte[0]));
    return entries;
  }
}
