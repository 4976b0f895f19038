package dev.routebook.rest.contract;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.rest.parameter.DeclaredParameter;
import dev.routebook.rest.problem.Problem;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.headers.Header;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Gives each operation the answers that follow from what it takes, and its parameters their declared order. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD, priority = 2) // Before SchemaConventions.
public final class OperationConventions implements OASFilter {
    private static final Map<String, Set<ProblemType>> BY_PARAMETER = Map.of(
            "Idempotency-Key",
            Set.of(ProblemType.KEY_REUSED, ProblemType.KEY_SPENT),
            "If-Match",
            Set.of(ProblemType.STALE_REVISION),
            "pageToken",
            Set.of(ProblemType.NOT_FOUND));

    private final Map<String, Method> methods = new HashMap<>();

    public OperationConventions(IndexView index) {
        var declaration = org.eclipse.microprofile.openapi.annotations.Operation.class;
        Annotated.classes(index, declaration)
                .flatMap(resource -> Arrays.stream(resource.getMethods()))
                .filter(method -> method.isAnnotationPresent(declaration))
                .forEach(method -> methods.put(method.getAnnotation(declaration).operationId(), method));
    }

    @Override
    public Operation filterOperation(Operation operation) {
        Method method = requireNonNull(methods.get(operation.getOperationId()));
        List<String> names = DeclaredParameter.of(method).stream()
                .map(DeclaredParameter::name)
                .toList();
        List<Parameter> parameters = new ArrayList<>(requireNonNullElse(operation.getParameters(), List.of()));
        // A generated client takes them as arguments, in this order.
        parameters.sort(
                Comparator.comparing(Parameter::getIn).thenComparing(parameter -> names.indexOf(parameter.getName())));
        operation.setParameters(parameters);
        // The scanner loses a method's word that it requires a parameter of a shared record.
        for (var stated :
                method.getAnnotationsByType(org.eclipse.microprofile.openapi.annotations.parameters.Parameter.class)) {
            parameters.stream()
                    .filter(parameter -> parameter.getName().equals(stated.name()))
                    .forEach(parameter -> parameter.setRequired(stated.required()));
        }

        if (method.isAnnotationPresent(ResponseStatus.class)) {
            APIResponse created = operation.getResponses().getAPIResponse("200").description("Stored.");
            operation.getResponses().removeAPIResponse("200");
            operation.getResponses().addAPIResponse("201", created.addHeader("Location", header("Its path.")));
        }
        if (method.isAnnotationPresent(MayExist.class)) {
            APIResponse known = operation
                    .getResponses()
                    .getAPIResponse("200")
                    .description("It was there already, under its externalId.")
                    .addHeader("Location", header("Its path."));
            operation
                    .getResponses()
                    .addAPIResponse(
                            "201",
                            OASFactory.createAPIResponse()
                                    .description("Stored.")
                                    .content(known.getContent())
                                    .addHeader("Location", header("Its path.")));
        }
        if (names.contains("If-None-Match")) {
            operation
                    .getResponses()
                    .addAPIResponse("304", OASFactory.createAPIResponse().description("It has not changed."));
        }
        if (method.isAnnotationPresent(GivesETag.class)) {
            Header tag = header("Names the revision, for If-Match and If-None-Match.");
            operation.getResponses().getAPIResponses().values().forEach(answer -> answer.addHeader("ETag", tag));
        }
        problems(operation, method, names)
                .forEach((status, types) -> operation.getResponses().addAPIResponse(status, problem(types)));
        return operation;
    }

    /** For each status, the types of problem that have it. */
    private static Map<String, String> problems(Operation operation, Method method, List<String> names) {
        Set<ProblemType> types = EnumSet.of(ProblemType.INVALID_PARAMETER);
        Stream.ofNullable(method.getAnnotation(MayRefuse.class)).forEach(more -> types.addAll(List.of(more.value())));
        if (operation.getParameters().stream().anyMatch(parameter -> parameter.getIn() == Parameter.In.PATH)) {
            types.add(ProblemType.NOT_FOUND);
        }
        if (operation.getRequestBody() != null) {
            types.addAll(Set.of(ProblemType.UNREADABLE_BODY, ProblemType.TOO_LARGE));
        }
        names.forEach(name -> types.addAll(BY_PARAMETER.getOrDefault(name, Set.of())));
        Map<String, String> byStatus = new TreeMap<>();
        types.forEach(type -> byStatus.merge("" + type.status(), type.uri(), (one, other) -> one + " or " + other));
        byStatus.put("default", "401 or 403 without the role, 408 for a slow upload, or 503 with Retry-After.");
        return byStatus;
    }

    private static APIResponse problem(String description) {
        var body = OASFactory.createMediaType().schema(OASFactory.createSchema().ref("Problem"));
        return OASFactory.createAPIResponse()
                .description(description)
                .content(OASFactory.createContent().addMediaType(Problem.MEDIA_TYPE, body));
    }

    private static Header header(String description) {
        return OASFactory.createHeader()
                .description(description)
                .schema(OASFactory.createSchema().addType(SchemaType.STRING));
    }
}
