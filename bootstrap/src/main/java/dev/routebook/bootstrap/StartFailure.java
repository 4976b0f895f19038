package dev.routebook.bootstrap;

import io.quarkus.runtime.QuarkusBindException;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.util.ExceptionUtil;
import io.smallrye.config.ConfigValidationException;
import java.sql.SQLException;

/** Says why the service did not start. Only a fault that the operator can't mend gets a stack trace. */
final class StartFailure {
    private StartFailure() {}

    static String explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ConfigurationException || cause instanceof ConfigValidationException) {
                return String.valueOf(cause.getMessage());
            }
            if (cause instanceof QuarkusBindException taken) {
                return "Can't listen on " + taken.getHost() + ":" + taken.getPort()
                        + ": the port is in use, or the address isn't this machine's."
                        + " QUARKUS_HTTP_PORT and QUARKUS_HTTP_HOST choose another.";
            }
            if (cause instanceof SQLException refusal && isAboutConnecting(refusal)) {
                return "Can't connect to PostgreSQL: " + refusal.getMessage() + "\nCheck QUARKUS_DATASOURCE_JDBC_URL,"
                        + " QUARKUS_DATASOURCE_USERNAME and QUARKUS_DATASOURCE_PASSWORD.";
            }
        }
        return "Routebook did not start: " + ExceptionUtil.generateStackTrace(failure);
    }

    /** The SQLSTATE classes for no connection, no access, and no such database. */
    private static boolean isAboutConnecting(SQLException refusal) {
        return String.valueOf(refusal.getSQLState()).matches("(08|28|3D).*");
    }
}
