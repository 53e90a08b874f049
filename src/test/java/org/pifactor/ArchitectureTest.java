package org.pifactor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.pifactor.text.JsonOut;

class ArchitectureTest {
    /** The packages that docs/java-api.md promises. */
    static final String API = "org\\.pifactor(\\.(design|result|analysis|bom|report|facts))?";

    static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Predictor.class.getProtectionDomain().getCodeSource().getLocation());

    private static final List<JavaClass> TOP_LEVEL = PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .toList();

    /** {@code bom.words} counts on its own: it reads one cell, and the analyses name designators as it does. */
    @Test
    void theMainPackagesHaveNoCycles() {
        assertNoCycles(name -> name.replaceFirst("^(org\\.pifactor\\.(?>bom\\.words|\\w+))\\..*", "$1"));
    }

    /**
     * The one cycle allowed is between an API package and those beneath it. Release 1 put each factory on its own result
     * type, as in {@code Advice.of}, so the API calls the workings, and the workings build the API's types.
     */
    @Test
    void thePackagesBehindTheApiHaveNoCycles() {
        assertNoCycles(name -> name.matches(API) ? "" : name);
    }

    @Test
    void analysesAreReachedOnlyThroughTheirApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.pifactor.analysis..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.pifactor.analysis.*..")
                .check(PRODUCT);
    }

    @Test
    void theApisPackagesHoldOnlyApi() {
        classes()
                .that(DescribedPredicate.describe(
                        "lie in a package of the API",
                        type -> TOP_LEVEL.contains(type)
                                && type.getPackageName().matches(API)))
                .should()
                .bePublic()
                .because("what works behind the API has a package for each job")
                .check(PRODUCT);
    }

    /** A nested type goes by its outer type's name too, as {@code Item.Builder} does. */
    @Test
    void noTwoTypesHaveOneName() {
        assertThat(TOP_LEVEL.stream()
                        .collect(groupingBy(JavaClass::getSimpleName))
                        .values())
                .filteredOn(namesakes -> namesakes.size() > 1)
                .isEmpty();
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(TOP_LEVEL.stream().map(JavaClass::getPackageName).distinct())
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                        .content()
                        .startsWith("/**"));
    }

    @Test
    void onlyOnePackageKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.pifactor.drools")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineKnowsPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.pifactor.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
    }

    /** So no other command loads the server, which an embedder need not have. */
    @Test
    void onlyServeReachesTheWorkbenchAndItsServer() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.pifactor.workbench..")
                .and()
                .doNotHaveSimpleName("ServeCommand")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.pifactor.workbench..", "io.javalin..")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineWritesNoFormatItself() {
        noClasses()
                .that()
                .resideInAPackage("org.pifactor.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.fasterxml..", "org.apache..", "com.samskivert..", "javax.xml..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(JsonOut.class)
                .check(PRODUCT);
    }

    /** Between the groups that packages are put in. The group "" is left out. */
    private static void assertNoCycles(UnaryOperator<String> groupOfPackage) {
        SliceAssignment groups = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String group = type.getPackageName().startsWith("org.pifactor")
                        ? groupOfPackage.apply(type.getPackageName())
                        : "";
                return group.isEmpty() ? SliceIdentifier.ignore() : SliceIdentifier.of(group);
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };
        slices().assignedFrom(groups).should().beFreeOfCycles().check(PRODUCT);
    }
}
