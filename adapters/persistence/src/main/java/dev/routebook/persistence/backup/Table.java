package dev.routebook.persistence.backup;

import static java.util.stream.Collectors.joining;

import java.util.List;

record Table(String name, List<String> columns) {
    static String quotedNames(List<Table> tables) {
        return tables.stream().map(Table::quotedName).collect(joining(", "));
    }

    String quotedName() {
        return Session.quoted(name);
    }

    /** As {@code COPY} takes it. */
    String withColumns() {
        return quotedName() + columns.stream().map(Session::quoted).collect(joining(", ", " (", ")"));
    }
}
