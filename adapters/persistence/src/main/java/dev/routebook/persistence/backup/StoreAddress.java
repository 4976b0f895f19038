package dev.routebook.persistence.backup;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.postgresql.Driver;

/** Where a store is, and how to log in. */
public final class StoreAddress {
    private final String name;
    private final String url;
    private final Properties properties = new Properties();

    /** @param name what messages call it */
    public StoreAddress(String name, String url, String username, String password) {
        this.name = name;
        this.url = url;
        if (!username.isEmpty()) {
            properties.setProperty("user", username);
        }
        if (!password.isEmpty()) {
            properties.setProperty("password", password);
        }
        // The URL may say otherwise.
        properties.setProperty("targetServerType", "primary");
        properties.setProperty("connectTimeout", "5");
        properties.setProperty("socketTimeout", "30");
        properties.setProperty("tcpKeepAlive", "true");
        properties.setProperty("logServerErrorDetail", "false");
    }

    String name() {
        return name;
    }

    Session connect() throws IOException {
        try {
            if (Driver.parseURL(url, null) == null) {
                throw new BackupFailure("QUARKUS_DATASOURCE_JDBC_URL is no URL of PostgreSQL."
                        + " Write it as jdbc:postgresql://localhost:5432/routebook.");
            }
            Connection connection = new Driver().connect(url, properties);
            return Session.on(connection);
        } catch (SQLException refusal) {
            throw new BackupFailure(
                    "Can't connect to " + name,
                    refusal,
                    "Try again once it is up, or check QUARKUS_DATASOURCE_JDBC_URL, _USERNAME and _PASSWORD.");
        }
    }
}
