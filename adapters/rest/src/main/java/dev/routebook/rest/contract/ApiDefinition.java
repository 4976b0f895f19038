package dev.routebook.rest.contract;

import dev.routebook.domain.finding.Code;
import dev.routebook.rest.problem.Problem;
import jakarta.ws.rs.core.Application;
import org.eclipse.microprofile.openapi.annotations.Components;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.enums.SecuritySchemeType;
import org.eclipse.microprofile.openapi.annotations.headers.Header;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.info.License;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.security.SecurityScheme;
import org.eclipse.microprofile.openapi.annotations.servers.Server;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@OpenAPIDefinition(
        info =
                @Info(
                        title = "Routebook",
                        version = "1",
                        description = """
                The system of record for routes from Google's Route Optimization API. Times are RFC 3339 in UTC, \
                durations are seconds, distances are metres, and load amounts are strings. A body's content decides \
                how it is read, whatever its Content-Type. An unknown query parameter is refused.""",
                        license = @License(name = "Apache-2.0", url = "https://www.apache.org/licenses/LICENSE-2.0")),
        servers = @Server(url = "/"),
        security = @SecurityRequirement(name = "bearer"),
        tags = {
            @Tag(name = "Plans", description = "A solver's whole answer."),
            @Tag(name = "Routes", description = "One vehicle's day, and its revisions."),
            @Tag(name = "Search", description = "Routes, orders and statistics."),
            @Tag(name = "Checks", description = "Answers that store nothing.")
        },
        components =
                @Components(
                        securitySchemes =
                                @SecurityScheme(
                                        securitySchemeName = "bearer",
                                        type = SecuritySchemeType.HTTP,
                                        scheme = "bearer",
                                        description =
                                                "An API key or an OIDC access token. Reading needs the role reader, and the rest writer."),
                        headers = {
                            @Header(
                                    name = "Location",
                                    description = "The path of what was stored.",
                                    schema = @Schema(type = SchemaType.STRING)),
                            @Header(
                                    name = "ETag",
                                    description = "Names the revision, for If-Match and If-None-Match.",
                                    schema = @Schema(type = SchemaType.STRING))
                        },
                        schemas = {
                            @Schema(name = "Problem", implementation = Problem.class),
                            @Schema(
                                    name = "FindingCode",
                                    description = "What is wrong. Later releases may add codes.",
                                    implementation = Code.class)
                        }))
public class ApiDefinition extends Application {}
