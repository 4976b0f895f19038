package dev.routebook.acceptance.operations;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.ReferencedClassObject;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The three usual ways for code that works as a jar to fail as a native binary, checked without GraalVM. */
class NativeConfigurationIT {
    /** Files that Quarkus reads while it builds, and that the binary never opens. */
    private static final Pattern READ_AT_BUILD_TIME = Pattern.compile(String.join(
            "|",
            "META-INF/(MANIFEST.MF|beans.xml|jandex.idx|openapi.yaml|maven/.*)",
            "META-INF/native-image/.*",
            "META-INF/services/io.smallrye.config.ConfigSource(Factory|Interceptor)",
            "application(-\\w+)?.properties"));

    /** Calls whose result differs between the machine that builds the binary and the one that runs it. */
    private static final Pattern MACHINE_BOUND = Pattern.compile(String.join(
            "|",
            "java.*\\.\\w*Random\\w*\\..*",
            "java.*\\.(now|random|randomUUID|systemDefault\\w*|getDefault|defaultCharset)\\(.*",
            "java.lang.System.(getenv|getProperty|currentTimeMillis|nanoTime).*",
            "java.lang.(Runtime|Thread|ProcessHandle|management\\.\\w+)\\..*",
            "java.util.(concurrent.Executors|Timer|zip.Deflater|zip.Inflater)\\..*",
            "java.(net.InetAddress|nio.file.Files|nio.ByteBuffer.allocateDirect).*",
            "org.eclipse.microprofile.config.ConfigProvider.*"));

    private static NativeSources sources;

    @BeforeAll
    static void read() throws IOException {
        sources = NativeSources.read();
    }

    @Test
    void everyTypeThatJacksonWritesIsRegisteredForReflection() {
        Set<JavaClass> handWritten = classLiteralsIn(sources.classes().stream()
                .filter(type -> type.isAssignableTo("io.quarkus.jackson.ObjectMapperCustomizer")));
        Set<JavaClass> written = new HashSet<>(handWritten);
        sources.classes().stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(NativeConfigurationIT::isEndpoint)
                .flatMap(method -> method.getReturnType().getAllInvolvedRawTypes().stream())
                .forEach(type -> collectWithFields(type, written));
        // These may also travel in an untyped Response or a StreamingOutput.
        sources.classes().stream()
                .filter(type ->
                        type.isRecord() && type.getName().matches(".*\\.(rest\\.answer|rest\\.problem|web)\\..*"))
                .forEach(type -> collectWithFields(type, written));
        written.removeAll(handWritten);

        assertRegistered(written);
    }

    @Test
    void everyTypeThatHibernateCreatesIsRegisteredForReflection() {
        List<JavaClass> persistence = sources.classes().stream()
                .filter(type -> type.getPackageName().contains(".persistence"))
                .toList();
        Set<JavaClass> created = new HashSet<>(classLiteralsIn(persistence.stream()));
        // A class literal there is a query's result type, unless it only names a logger.
        created.removeIf(type -> !type.isRecord() || !persistence.contains(type));
        persistence.stream()
                .filter(type -> type.getAnnotations().stream()
                        .anyMatch(mark -> mark.getRawType().getPackageName().equals("jakarta.persistence")))
                .forEach(created::add);

        assertRegistered(created);
    }

    /** Quarkus reads their service file while it builds, and the binary then creates them by name. */
    @Test
    void everyFactoryOfSettingsIsRegisteredForReflection() {
        assertThat(sources.classes())
                .filteredOn(type -> type.isAssignableTo("io.smallrye.config.ConfigSourceFactory")
                        || type.isAssignableTo("io.smallrye.config.ConfigSourceInterceptor"))
                .map(JavaClass::getName)
                .isNotEmpty()
                .isSubsetOf(sources.reflective());
    }

    /** Whatever a mapper of our own reads, which Quarkus knows nothing of. */
    @Test
    void everyTypeThatIsMappedByHandIsRegisteredForReflection() {
        Set<JavaClass> mapped = new HashSet<>();
        classLiteralsIn(sources.classes().stream()
                        .filter(type -> !type.isAssignableTo("io.quarkus.jackson.ObjectMapperCustomizer"))
                        .filter(type -> type.getMethodCallsFromSelf().stream()
                                .anyMatch(call -> call.getTargetOwner()
                                        .isAssignableTo("com.fasterxml.jackson.databind.ObjectMapper"))))
                .stream()
                .map(JavaClass::getBaseComponentType)
                .filter(JavaClass::isRecord)
                .forEach(type -> collectWithFields(type, mapped));

        assertThat(mapped).map(JavaClass::getSimpleName).contains("StoredFindings", "Listed", "OrderLabels");
        assertThat(mapped).map(JavaClass::getName).isSubsetOf(sources.reflective());
    }

    @Test
    void everyCommandAndItsOptionsAreRegisteredForReflection() {
        assertRegistered(sources.classes().stream()
                .filter(type -> Stream.<HasAnnotations<?>>concat(Stream.of(type), type.getMembers().stream())
                        .flatMap(part -> part.getAnnotations().stream())
                        .anyMatch(mark -> mark.getRawType().getPackageName().equals("picocli")))
                .collect(toSet()));
    }

    @Test
    void everyResourceIsIncluded() {
        assertThat(sources.resources())
                .contains("examples/day.json", "META-INF/resources/assets/pages/saved.js")
                .anyMatch(name -> name.startsWith("db/migration/V7"));
        assertThat(sources.includes("a/page/that/is/left/out.js")).isFalse();
        assertThat(sources.resources())
                .filteredOn(name -> !READ_AT_BUILD_TIME.matcher(name).matches() && !sources.includes(name))
                .isEmpty();
    }

    @Test
    void noStaticInitializerCapturesAnythingOfTheBuildMachine() {
        assertThat(captures(sources.classes())).isEmpty();
    }

    @Test
    void aCaptureIsFoundBehindAHelperMethod() {
        assertThat(captures(new ClassFileImporter().importClasses(Careless.class)))
                .anyMatch(capture -> capture.contains("availableProcessors"));
    }

    static final class Careless {
        static final int THREADS = threads();

        private Careless() {}

        private static int threads() {
            return Runtime.getRuntime().availableProcessors();
        }
    }

    private static void assertRegistered(Set<JavaClass> types) {
        assertThat(types).hasSizeGreaterThan(3);
        assertThat(types)
                .map(JavaClass::getName)
                .filteredOn(name -> !sources.reflective().contains(name))
                .isEmpty();
    }

    private static boolean isEndpoint(JavaMethod method) {
        return Stream.of("GET", "POST", "PUT", "PATCH", "DELETE")
                .anyMatch(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb));
    }

    private static Set<JavaClass> classLiteralsIn(Stream<JavaClass> types) {
        return types.flatMap(type -> type.getReferencedClassObjects().stream())
                .map(ReferencedClassObject::getValue)
                .collect(toSet());
    }

    private static void collectWithFields(JavaClass type, Set<JavaClass> found) {
        if (type.getName().startsWith("dev.routebook.") && found.add(type) && !type.isEnum()) {
            type.getFields().stream()
                    .flatMap(field -> field.getType().getAllInvolvedRawTypes().stream())
                    .forEach(part -> collectWithFields(part, found));
        }
    }

    private static List<String> captures(JavaClasses classes) {
        List<String> captures = new ArrayList<>();
        Set<JavaCodeUnit> visited = new HashSet<>();
        classes.forEach(type -> type.getStaticInitializer().ifPresent(code -> follow(type, code, visited, captures)));
        return captures;
    }

    private static void follow(
            JavaClass initialized, JavaCodeUnit code, Set<JavaCodeUnit> visited, List<String> captures) {
        if (!code.getOwner().getName().startsWith("dev.routebook.") || !visited.add(code)) {
            return;
        }
        code.getCallsFromSelf().stream()
                .filter(call -> !call.isDeclaredInLambda())
                .forEach(call -> {
                    if (MACHINE_BOUND.matcher(call.getTarget().getFullName()).matches()) {
                        captures.add(initialized.getName() + ": " + call.getDescription());
                    }
                    call.getTarget()
                            .resolveMember()
                            .ifPresent(callee -> follow(initialized, callee, visited, captures));
                });
    }
}
