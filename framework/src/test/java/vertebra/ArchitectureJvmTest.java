package vertebra;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.Assert.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import vertebra.model.Model;

/** Holds the table of packages in docs/architecture.md. */
public class ArchitectureJvmTest {
  private static final JavaClasses FRAMEWORK =
      new ClassFileImporter()
          .importUrl(Model.class.getProtectionDomain().getCodeSource().getLocation());

  /** What each package may use, besides itself and the platform seam in vertebra.internal. */
  private static final Map<String, String> MAY_USE =
      Map.of(
          "internal", "",
          "event", "",
          "state", "event",
          "json", "",
          "model", "event state json",
          "sync", "event state json model",
          "route", "event state",
          "dom", "event state",
          "view", "event state json model route dom",
          "browser", "event state json model route sync dom");

  @Test
  public void everyPackageIsInTheTable() {
    classes()
        .should()
        .resideInAnyPackage(packages(String.join(" ", MAY_USE.keySet())))
        .check(FRAMEWORK);
  }

  @Test
  public void packagesUseOnlyThoseBelowThem() {
    MAY_USE.forEach(
        (name, allowed) ->
            noClasses()
                .that()
                .resideInAnyPackage(packages(name))
                .should()
                .dependOnClassesThat(
                    resideInAnyPackage("vertebra..")
                        .and(not(resideInAnyPackage(packages(name + " internal " + allowed)))))
                .check(FRAMEWORK));
  }

  @Test
  public void logicReachesTheBrowserOnlyThroughItsSeams() {
    Set<String> touching =
        FRAMEWORK.stream()
            .filter(resideInAnyPackage(packages("event state json model sync route")))
            .filter(
                type ->
                    type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass())
                        .anyMatch(resideInAnyPackage("elemental2..", "jsinterop..")))
            .map(type -> type.getName().replaceFirst("\\$.*", ""))
            .collect(Collectors.toCollection(TreeSet::new));

    assertEquals(Set.of("vertebra.json.Engine", "vertebra.state.DefaultClock"), touching);
  }

  @Test
  public void browserCodeNeedsNoLibraryButElemental2AndJsInterop() {
    classes()
        .that(not(simpleName("Jackson")))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("vertebra..", "java..", "elemental2..", "jsinterop..", "")
        .check(FRAMEWORK);
  }

  /** They bring a translator of patterns into the bundle, and mean something else under GWT. */
  @Test
  public void onlyCodeForTheJvmGivesPatternsToString() {
    Set<String> callers =
        FRAMEWORK.stream()
            .flatMap(type -> type.getMethodCallsFromSelf().stream())
            .filter(call -> call.getTargetOwner().isEquivalentTo(String.class))
            .filter(call -> call.getName().matches("matches|split|replaceAll|replaceFirst"))
            .map(call -> call.getOriginOwner().getName())
            .collect(Collectors.toSet());

    assertEquals(Set.of("vertebra.internal.Percent$OnJvm", "vertebra.json.Jackson"), callers);
  }

  @Test
  public void publicSignaturesNameNoInternalType() {
    List<String> leaks =
        FRAMEWORK.stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(ArchitectureJvmTest::isVisible)
            .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(t -> isInternal(t)))
            .map(JavaMember::getFullName)
            .collect(Collectors.toList());

    assertEquals(List.of(), leaks);
  }

  @Test
  public void anAppCanImportAnyTwoPublicTypesTogether() {
    Set<String> taken = new TreeSet<>();
    List<String> clashes =
        FRAMEWORK.stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .filter(name -> !taken.add(name))
            .collect(Collectors.toList());

    assertEquals(List.of(), clashes);
  }

  private static boolean isVisible(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        || member.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("vertebra.*\\.internal(\\..*)?");
  }

  private static String[] packages(String names) {
    return Stream.of(names.trim().split(" +"))
        .map(name -> "vertebra." + name + "..")
        .toArray(String[]::new);
  }
}
