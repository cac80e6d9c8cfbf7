package io.vertebra.maven.junit;

import com.google.turbine.bytecode.ClassFile;
import com.google.turbine.bytecode.ClassFile.AnnotationInfo;
import com.google.turbine.bytecode.ClassFile.AnnotationInfo.ElementValue;
import com.google.turbine.bytecode.ClassFile.MethodInfo;
import com.google.turbine.bytecode.ClassReader;
import io.vertebra.maven.support.BuildException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a class's JUnit annotations, and writes the Java that tells the harness about them. */
final class TestClass {
  private final String name;

  /** The class, then its superclasses. */
  private final List<ClassFile> lineage = new ArrayList<>();

  TestClass(String name, Map<String, byte[]> classFiles) {
    this.name = name;
    String path = name.replace('.', '/') + ".class";
    while (classFiles.containsKey(path)) {
      ClassFile file = ClassReader.read(path, classFiles.get(path));
      lineage.add(file);
      path = file.superName() + ".class";
    }
  }

  /** Statements for the generated runner, or nothing if no test of this class is to run. */
  Optional<String> registration(TestFilter filter) {
    List<MethodInfo> tests = new ArrayList<>(annotated("Test", false));
    tests.removeIf(test -> !filter.accepts(name, test.name()));
    if (tests.isEmpty() || Modifier.isAbstract(lineage.get(0).access())) {
      return Optional.empty();
    }
    refuseUnsupported();
    StringBuilder java = new StringBuilder("suite(\"%s\", %1$s::new);\n".formatted(name));
    for (String hook : List.of("BeforeClass", "Before", "After", "AfterClass")) {
      for (MethodInfo method : annotated(hook, hook.startsWith("Before"))) {
        java.append("hook(\"%s\", %s);\n".formatted(hook, call(method)));
      }
    }
    tests.forEach(test -> java.append(register(test)));
    return Optional.of(java.toString());
  }

  private String register(MethodInfo test) {
    if (find(test.annotations(), "Ignore")
        .or(() -> find(lineage.get(0).annotations(), "Ignore"))
        .isPresent()) {
      return "ignore(\"%s\");\n".formatted(test.name());
    }
    var values = find(test.annotations(), "Test").orElseThrow().elementValuePairs();
    String timeout =
        values.get("timeout") instanceof ElementValue.ConstValue millis
            ? millis.value().getValue().toString()
            : "0";
    String java = "test(\"%s\", %s, %sd);\n".formatted(test.name(), call(test), timeout);
    if (values.get("expected") instanceof ElementValue.ConstTurbineClassValue expected) {
      String type = expected.className().replaceAll("^L|;$", "").replaceAll("[/$]", ".");
      java += "expect(\"%s\", e -> Throwable.of(e) instanceof %1$s);\n".formatted(type);
    }
    return java;
  }

  private String call(MethodInfo method) {
    if (!Modifier.isPublic(method.access()) || !method.descriptor().startsWith("()")) {
      throw new BuildException(
          name + "." + method.name() + " must be public and take no parameters.");
    }
    String target = Modifier.isStatic(method.access()) ? name : "((" + name + ") it)";
    String call = target + "." + method.name() + "()";
    return method.descriptor().endsWith("V")
        ? "it -> { " + call + "; return null; }"
        : "it -> " + call;
  }

  /** Each method once, as the lowest class that annotates it declares it. */
  private List<MethodInfo> annotated(String annotation, boolean superclassesFirst) {
    List<MethodInfo> methods = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (ClassFile file : lineage) {
      List<MethodInfo> own = new ArrayList<>();
      for (MethodInfo method : file.methods()) {
        if (find(method.annotations(), annotation).isPresent() && names.add(method.name())) {
          own.add(method);
        }
      }
      methods.addAll(superclassesFirst ? 0 : methods.size(), own);
    }
    return methods;
  }

  private void refuseUnsupported() {
    if (!Modifier.isPublic(lineage.get(0).access())) {
      throw new BuildException(name + " must be public.");
    }
    for (ClassFile file : lineage) {
      List<AnnotationInfo> all = new ArrayList<>(file.annotations());
      file.fields().forEach(field -> all.addAll(field.annotations()));
      file.methods().forEach(method -> all.addAll(method.annotations()));
      if (Stream.of("Rule", "ClassRule", "runner/RunWith")
          .anyMatch(a -> find(all, a).isPresent())) {
        throw new BuildException(
            name
                + " uses a JUnit rule or runner, which cannot work in the browser. Use @Before and @After, or end the class's name in JvmTest.");
      }
    }
  }

  private static Optional<AnnotationInfo> find(List<AnnotationInfo> annotations, String name) {
    return annotations.stream()
        .filter(a -> a.typeName().equals("Lorg/junit/" + name + ";"))
        .findFirst();
  }
}
