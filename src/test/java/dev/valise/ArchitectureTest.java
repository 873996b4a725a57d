package dev.valise;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.valise");

    private static final Map<String, List<String>> MAY_USE = Map.of(
            "web", List.of("jobs", "transfer", "project", "report"),
            "jobs", List.of("transfer", "storage", "report"),
            "transfer", List.of("format", "project", "richtext", "storage", "archive", "report"),
            "format", List.of("project", "richtext", "archive", "report"),
            "project", List.of("report"),
            "richtext", List.of("report"),
            "storage", List.of("report"),
            "archive", List.of("report"),
            "report", List.of());

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String name : MAY_USE.keySet()) {
            layers = layers.layer(name).definedBy("dev.valise." + name + "..");
        }
        for (Map.Entry<String, List<String>> rule : MAY_USE.entrySet()) {
            var layer = layers.whereLayer(rule.getKey());
            layers = rule.getValue().isEmpty()
                    ? layer.mayNotAccessAnyLayer()
                    : layer.mayOnlyAccessLayers(rule.getValue().toArray(String[]::new));
        }
        layers.ensureAllClassesAreContainedInArchitectureIgnoring("dev.valise").check(CODE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.valise.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void nothingOutsideAFormatKnowsIt() {
        slices().matching("dev.valise.format.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.valise.format.*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.valise.format.*..")
                .check(CODE);
    }

    @Test
    void noFormatKnowsSqlOrHttp() {
        noClasses()
                .that()
                .resideInAPackage("dev.valise.format..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.sql..",
                        "jakarta..",
                        "org.hibernate..",
                        "org.springframework.data..",
                        "org.springframework.jdbc..",
                        "org.springframework.http..",
                        "org.springframework.web..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.valise\\.project\\.(Projects|Rows|RowReader|RowWriter)")
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(javaPackage -> javaPackage.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void namesComeFromTheDomain() {
        noClasses()
                .should()
                .haveNameMatching(".*(Impl|Utils?|Helper|Manager|Dto)")
                .check(CODE);
    }
}
