package dev.routebook.rest.contract;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.rest.parameter.DeclaredParameter;
import dev.routebook.rest.problem.Problem;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.jboss.jandex.IndexView;

/** Gives each operation the problems that follow from what it takes, and its parameters their declared order. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OperationConventions implements OASFilter {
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

        refuses(operation, "400", true, "The body or a parameter can't be read. Nothing was stored.");
        refuses(
                operation,
                "404",
                parameters.stream().anyMatch(parameter -> parameter.getIn() == Parameter.In.PATH),
                "There is no such plan, route, revision or request.");
        refuses(
                operation,
                "409",
                names.contains("Idempotency-Key"),
                "The Idempotency-Key was used for something else.");
        refuses(operation, "412", names.contains("If-Match"), "It has changed since the revision that If-Match names.");
        refuses(operation, "413", operation.getRequestBody() != null, "The body is over a limit.");
        refuses(operation, "422", false, "It is readable, but has ERROR findings. Nothing was stored.");
        refuses(operation, "428", false, "If-Match is missing.");
        refuses(
                operation,
                "default",
                true,
                "401 or 403 without the role; 408 for a slow upload; 503, with Retry-After, when it may work later.");
        return operation;
    }

    /** An operation may also list a status itself, with or without a description. */
    private static void refuses(Operation operation, String status, boolean implied, String description) {
        var listed = operation.getResponses().getAPIResponse(status);
        if (implied || listed != null) {
            operation
                    .getResponses()
                    .addAPIResponse(
                            status,
                            OASFactory.createAPIResponse()
                                    .description(
                                            listed == null
                                                    ? description
                                                    : requireNonNullElse(listed.getDescription(), description))
                                    .content(OASFactory.createContent()
                                            .addMediaType(
                                                    Problem.MEDIA_TYPE,
                                                    OASFactory.createMediaType()
                                                            .schema(OASFactory.createSchema()
                                                                    .ref("Problem")))));
        }
    }
}
