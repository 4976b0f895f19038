package dev.routebook.testing;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.ApiOperation;
import com.atlassian.oai.validator.model.Response;
import com.atlassian.oai.validator.report.LevelResolver;
import com.atlassian.oai.validator.report.ValidationReport;
import com.atlassian.oai.validator.report.ValidationReport.Level;
import com.atlassian.oai.validator.restassured.OpenApiValidationFilter;
import com.atlassian.oai.validator.whitelist.ValidationErrorsWhitelist;
import com.atlassian.oai.validator.whitelist.rule.WhitelistRules;
import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.filter.Filter;
import io.restassured.specification.RequestSpecification;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.util.Set;
import java.util.function.Supplier;

/** Holds answers to the served OpenAPI document: a listed call and status, every required field, and no other. */
final class Contract {
    /** What any call may answer, and so is listed once as its default. */
    private static final Set<Integer> GENERAL = Set.of(401, 403, 408, 503);

    private static Filter filter;

    private Contract() {}

    /** All services of one run are of one build, so the first one's document serves. */
    static synchronized Filter filter(Supplier<RequestSpecification> service) {
        if (filter == null) {
            JsonNode served =
                    Api.parse(service.get().get("/q/openapi?format=json").asByteArray());
            // It is open for the sake of later releases. This one's fields must all be listed.
            served.withObject("/components/schemas/CloudEvent/properties/data").put("additionalProperties", false);
            String document = served.toString();
            filter = new OpenApiValidationFilter(OpenApiInteractionValidator.createForInlineApiSpecification(document)
                    // Inlining the references would take a value of any type for an object.
                    .withParseOptions(keepingReferences())
                    // Tests send wrong calls on purpose.
                    .withLevelResolver(LevelResolver.create()
                            .withLevel("validation.request", Level.IGNORE)
                            .withLevel("validation.request.path.missing", Level.ERROR)
                            .withLevel("validation.request.operation.notAllowed", Level.ERROR)
                            .build())
                    .withCustomResponseValidation(Contract::statusIsListed)
                    .withWhitelist(ValidationErrorsWhitelist.create()
                            .withRule(
                                    "No rows are no lines",
                                    WhitelistRules.allOf(
                                            WhitelistRules.pathContainsSubstring("/extract"),
                                            WhitelistRules.responseStatusIs(200),
                                            WhitelistRules.messageHasKey("validation.response.body.missing")))
                            .withRule(
                                    "An exported file is binary to the contract, even if it is JSON",
                                    WhitelistRules.allOf(
                                            WhitelistRules.pathContainsSubstring("/export"),
                                            WhitelistRules.responseStatusIs(200),
                                            WhitelistRules.messageHasKey("validation.response.body.schema.type"))))
                    .build());
        }
        return filter;
    }

    private static ValidationReport statusIsListed(Response answer, ApiOperation call) {
        return GENERAL.contains(answer.getStatus())
                        || call.getOperation().getResponses().containsKey(Integer.toString(answer.getStatus()))
                ? ValidationReport.empty()
                : ValidationReport.singleton(ValidationReport.Message.create(
                                "status.unlisted",
                                "The status " + answer.getStatus() + " isn't listed: "
                                        + answer.getResponseBody().orElse(null))
                        .build());
    }

    private static ParseOptions keepingReferences() {
        ParseOptions options = new ParseOptions();
        options.setResolve(true);
        options.setResolveRequestBody(true);
        return options;
    }
}
