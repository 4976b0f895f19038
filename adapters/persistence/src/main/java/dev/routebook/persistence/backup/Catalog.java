package dev.routebook.persistence.backup;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Asks PostgreSQL what the store's schema has, so that a new migration needs no change here. */
final class Catalog {
    private static final String TABLES = """
            select relname,
                   array(select attname::text from pg_attribute
                         where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
                         order by attnum),
                   array(select parent.relname::text from pg_constraint join pg_class parent on parent.oid = confrelid
                         where conrelid = c.oid and contype = 'f')
            from pg_class c join pg_namespace n on n.oid = relnamespace
            where nspname = current_schema() and relkind = 'r' and relname <> 'flyway_schema_history'
                and not exists (
                    select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
            order by relname""";

    private record Node(Table table, List<String> parents) {}

    private Catalog() {}

    /** Each comes after those that it refers to. Flyway's own and those of extensions are left out. */
    static List<Table> tables(Session session) throws SQLException {
        Map<String, Node> nodes = new TreeMap<>();
        session.list(
                        TABLES,
                        row -> new Node(
                                new Table(row.getString(1), List.of((String[])
                                        row.getArray(2).getArray())),
                                List.of((String[]) row.getArray(3).getArray())))
                .forEach(node -> nodes.put(node.table().name(), node));
        List<Table> ordered = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        nodes.keySet().forEach(name -> addAfterParents(name, nodes, seen, ordered));
        return ordered;
    }

    /** The last value of each sequence, or 0 if it has given none. */
    static Map<String, Long> sequences(Session session) throws SQLException {
        Map<String, Long> values = new TreeMap<>();
        session.list(
                        "select sequencename, last_value from pg_sequences where schemaname = current_schema()",
                        row -> Map.entry(row.getString(1), row.getLong(2)))
                .forEach(sequence -> values.put(sequence.getKey(), sequence.getValue()));
        return values;
    }

    private static void addAfterParents(String name, Map<String, Node> nodes, Set<String> seen, List<Table> ordered) {
        Node node = nodes.get(name);
        if (node != null && seen.add(name)) {
            node.parents().forEach(parent -> addAfterParents(parent, nodes, seen, ordered));
            ordered.add(node.table());
        }
    }
}
