package io.github.fillwise.harness;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("io.github.fillwise");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("io.github.fillwise.core..")
                .layer("orderings")
                .definedBy("io.github.fillwise.orderings..")
                .layer("factorizations")
                .definedBy("io.github.fillwise.factorizations..")
                .layer("matrices")
                .definedBy("io.github.fillwise.matrices..")
                .layer("harness")
                .definedBy("io.github.fillwise.harness..")
                .whereLayer("harness")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("matrices")
                .mayOnlyBeAccessedByLayers("harness")
                .whereLayer("factorizations")
                .mayOnlyBeAccessedByLayers("harness")
                .whereLayer("orderings")
                .mayOnlyBeAccessedByLayers("factorizations", "harness")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.github.fillwise.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
