package vertebra;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import vertebra.model.Model;

/** Holds the layers inside model and sync.offline, as docs/architecture.md gives them. */
public class InnerLayersJvmTest {
  private static final JavaClasses FRAMEWORK =
      new ClassFileImporter()
          .importUrl(Model.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String MODEL = "vertebra.model";
  private static final String OFFLINE = "vertebra.sync.offline";
  private static final List<String> MODEL_LAYERS = List.of("Attribute", "List", "Relation", "Sync");
  private static final List<String> OFFLINE_LAYERS =
      List.of("format", "tabs", "queue", "network", "cache", "outbox", "send");

  @Test
  public void eachHiddenTypeOfModelIsNamedAfterItsLayer() {
    assertEquals(
        List.of(),
        within(MODEL)
            .filter(type -> isHiddenInModel(type) && modelLayer(type) < 0)
            .map(JavaClass::getName)
            .collect(Collectors.toList()));
  }

  @Test
  public void eachLayerOfModelUsesOnlyThoseBeforeIt() {
    assertEquals(Set.of(), usesOfLaterLayers(MODEL, InnerLayersJvmTest::modelLayer));
  }

  @Test
  public void eachPackageOfTheOfflineEngineUsesOnlyThoseBeforeIt() {
    assertEquals(
        List.of(),
        within(OFFLINE).filter(type -> offlineLayer(type) < 0).collect(Collectors.toList()));
    assertEquals(Set.of(), usesOfLaterLayers(OFFLINE, InnerLayersJvmTest::offlineLayer));
  }

  @Test
  public void theInternalPackagesFormNoCycle() {
    slices()
        .matching("vertebra.sync.offline.internal.(*)")
        .should()
        .beFreeOfCycles()
        .check(FRAMEWORK);
    assertEquals(
        Set.of(), usesOfLaterLayers(MODEL, type -> type.getPackageName().equals(MODEL) ? 1 : 0));
  }

  @Test
  public void aFieldIsSetOnlyByItsOwnClass() {
    Set<String> setElsewhere =
        Stream.concat(within(MODEL), within(OFFLINE))
            .flatMap(type -> type.getFieldAccessesFromSelf().stream())
            .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
            .filter(access -> top(access.getOriginOwner()) != top(access.getTargetOwner()))
            .map(access -> access.getTargetOwner().getSimpleName() + "." + access.getName())
            .collect(Collectors.toCollection(TreeSet::new));

    // Lists keep these two in the model, so that membership needs no lookup.
    assertEquals(Set.of("Model.firstEntry", "Model.mark"), setElsewhere);
  }

  /** A type of layer -1 is a facade, which may use all and be used by all. */
  private static Set<String> usesOfLaterLayers(String root, ToIntFunction<JavaClass> layer) {
    return within(root)
        .filter(type -> layer.applyAsInt(type) >= 0)
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> use.getTargetClass().getPackageName().startsWith(root))
        .filter(
            use -> layer.applyAsInt(use.getTargetClass()) > layer.applyAsInt(use.getOriginClass()))
        .map(use -> use.getDescription())
        .collect(Collectors.toSet());
  }

  private static int modelLayer(JavaClass type) {
    String name = top(type).getSimpleName();
    return isHiddenInModel(type)
        ? MODEL_LAYERS.stream()
            .filter(name::startsWith)
            .mapToInt(MODEL_LAYERS::indexOf)
            .findFirst()
            .orElse(-1)
        : -1;
  }

  private static int offlineLayer(JavaClass type) {
    String name = type.getPackageName();
    return name.equals(OFFLINE)
        ? OFFLINE_LAYERS.size()
        : OFFLINE_LAYERS.indexOf(name.replace(OFFLINE + ".internal.", ""));
  }

  private static boolean isHiddenInModel(JavaClass type) {
    return type.getPackageName().equals(MODEL)
        && !top(type).getModifiers().contains(JavaModifier.PUBLIC)
        && !type.getSimpleName().equals("package-info");
  }

  private static JavaClass top(JavaClass type) {
    return type.getEnclosingClass().map(InnerLayersJvmTest::top).orElse(type);
  }

  private static Stream<JavaClass> within(String root) {
    return FRAMEWORK.stream().filter(type -> type.getPackageName().startsWith(root));
  }
}
