package pantograph;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import pantograph.model.Content;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "geometry",
            "model",
            "text",
            "stencil",
            "composite",
            "route",
            "scene",
            "edit",
            "layout",
            "render",
            "format",
            "compare",
            "tool",
            "ui",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("pantograph");

    private static String[] patterns(List<String> packages) {
        return packages.stream().map(name -> "pantograph." + name + "..").toArray(String[]::new);
    }

    @Test
    void aPackageImportsOnlyFromThoseBeforeIt() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(patterns(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(ORDER.subList(i, ORDER.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void everyClassHasAPlaceInTheOrder() {
        noClasses().should().resideOutsideOfPackages(patterns(ORDER)).check(PRODUCT);
    }

    @Test
    void subpackagesFormNoCycles() {
        slices().matching("pantograph.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheWindowKnowsSwing() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pantograph.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javax.swing..")
                .check(PRODUCT);
    }

    /** They would stop for good, unnoticed, once the thread of Swing's timers had run out of memory. */
    @Test
    void autosaveAndTheDiskWatchUseNoSwingTimer() {
        noClasses()
                .that()
                .resideInAPackage("pantograph.ui.file..")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("javax.swing.Timer")
                .check(PRODUCT);
    }

    /** Painters and exporters may take short cuts for a plain rectangle; what edits a drawing asks the content instead. */
    @Test
    void editingNeverTestsTheClassOfAContent() {
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getPackageName().matches("pantograph\\.(edit|layout|tool|ui|cli).*"))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .flatMap(code -> code.getInstanceofChecks().stream())
                        .filter(check -> check.getRawType().isAssignableTo(Content.class)
                                && !check.getRawType().isInterface()))
                .isEmpty();
    }
}
