package dev.routebook.persistence.backup;

import java.sql.SQLException;

/** How much a store holds, for a person to see that it is the right one. */
final class Holdings {
    private Holdings() {}

    /** As "2 plans and 1 lone route". */
    static String of(Session session) throws SQLException {
        return session.list(
                        "select (select count(*) from plan), count(*) from route where plan_id is null",
                        row -> count(row.getLong(1), "plan") + " and " + count(row.getLong(2), "lone route"))
                .get(0);
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
