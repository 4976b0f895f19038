package dev.routebook.bootstrap;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Who may import whom. */
class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.routebook");
    private static final String DOMAIN = "dev.routebook.domain..";
    private static final String APPLICATION = "dev.routebook.application..";
    private static final String FORMATS = "dev.routebook.formats..";

    @Test
    void theDomainKnowsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage(DOMAIN)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(DOMAIN, "java..", "org.jspecify..")
                .check(MAIN);
    }

    @Test
    void theDomainNeverAsksTheTime() {
        noClasses()
                .that()
                .resideInAPackage(DOMAIN)
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Clock.class)
                .check(MAIN);
    }

    @Test
    void theDomainsPackagesFormNoCycle() {
        slices().matching("dev.routebook.domain.(*)..")
                .should()
                .beFreeOfCycles()
                .check(MAIN);
    }

    @Test
    void theUseCasesKnowOnlyTheDomain() {
        classes()
                .that()
                .resideInAPackage(APPLICATION)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(APPLICATION, DOMAIN, "java..", "org.jspecify..")
                .check(MAIN);
    }

    @Test
    void formatsKnowNeitherTheUseCasesNorTheFramework() {
        noClasses()
                .that()
                .resideInAPackage(FORMATS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(APPLICATION, "io.quarkus..", "jakarta..")
                .check(MAIN);
    }

    @Test
    void noAdapterImportsAnotherExceptFormats() {
        slices().matching("dev.routebook.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(resideInAPackage("dev.routebook.bootstrap.."), alwaysTrue())
                .ignoreDependency(
                        alwaysTrue(),
                        resideInAPackage(DOMAIN)
                                .or(resideInAPackage(APPLICATION))
                                .or(resideInAPackage(FORMATS)))
                .check(MAIN);
    }

    @Test
    void onlyACheckMakesACheckedRouteOrPlan() {
        constructors()
                .that()
                .areDeclaredIn(CheckedRoute.class)
                .or()
                .areDeclaredIn(CheckedPlan.class)
                .should()
                .bePackagePrivate()
                .check(MAIN);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(MAIN.stream().map(type -> type.getPackage()).distinct())
                .filteredOn(owner -> !owner.isAnnotatedWith(NullMarked.class))
                .isEmpty();
    }

    @Test
    void everyApiTestAlsoRunsOnThePackagedService() {
        assertThat(new ClassFileImporter().importPackages("dev.routebook.api"))
                .filteredOn(test -> test.isAnnotatedWith(QuarkusTest.class))
                .isNotEmpty()
                .allMatch(test -> test.getSubclasses().stream()
                        .anyMatch(twin -> twin.isAnnotatedWith(QuarkusIntegrationTest.class)));
    }
}
