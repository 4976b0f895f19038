package dev.routebook.persistence.redaction;

import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.Ids;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Goes through the packed values of one plan or lone route, one at a time and with no connection kept, and notes what is to be written over them. */
final class StoredValues {
    private static final int HEAP_PER_BYTE = 3;

    /**
     * A column's values.
     *
     * @param keys the columns that tell its rows apart
     * @param rows SQL for those that are the owner's, which is {@code :owner}, with its routes up to {@code :past}
     */
    record Column(String table, String name, List<String> keys, String rows) {
        String theOne() {
            return rows + keys.stream().map(key -> " and " + key + " = :" + key).collect(Collectors.joining());
        }
    }

    /** Is given the values of a row's keys. It returns the very same array to leave it. */
    interface Rewrite {
        byte[] of(List<Object> key, byte[] packed);
    }

    private final Database database;
    private final Sql sql;
    private final MemoryBudget budget;
    private final UUID owner;
    private final List<Runnable> writes = new ArrayList<>();

    StoredValues(Database database, Sql sql, MemoryBudget budget, UUID owner) {
        this.database = database;
        this.sql = sql;
        this.budget = budget;
        this.owner = owner;
    }

    /** In the order of the keys. Returns those of the rows that it has changed. */
    @SuppressWarnings("ReferenceEquality")
    List<List<Object>> rewrite(Column column, Rewrite rewrite) {
        String keys = String.join(", ", column.keys);
        List<List<Object>> changed = new ArrayList<>();
        for (Object[] row : rows("select " + keys + ", octet_length(" + column.name + ") from " + column.table
                + " where " + column.rows + " and " + column.name + " is not null order by " + keys)) {
            List<Object> key = List.of(row).subList(0, column.keys.size());
            Map<String, Object> values = valuesFor(column.rows);
            IntStream.range(0, key.size()).forEach(i -> values.put(column.keys.get(i), key.get(i)));
            Optional<byte[]> next = budget.briefly(() -> {
                budget.reserve(HEAP_PER_BYTE * ((Integer) row[key.size()]).longValue());
                return database
                        .query(() -> sql.column(
                                "select " + column.name + " from " + column.table + " where " + column.theOne(),
                                values,
                                byte[].class))
                        .stream()
                        .findFirst()
                        .flatMap(packed -> Optional.of(rewrite.of(key, packed)).filter(other -> other != packed));
            });
            next.ifPresent(packed -> {
                budget.reserve(packed.length);
                values.put("packed", packed);
                writes.add(() -> sql.update(
                        "update " + column.table + " set " + column.name + " = :packed where " + column.theOne(),
                        values));
                changed.add(key);
            });
        }
        return changed;
    }

    /** The query may name {@code :owner} and {@code :past}. */
    List<Object[]> rows(String query) {
        return database.query(() -> sql.rows(query, valuesFor(query)));
    }

    /** Has the statement run with the other writes. */
    void then(String statement) {
        then(() -> sql.update(statement, valuesFor(statement)));
    }

    void then(Runnable write) {
        writes.add(write);
    }

    /** No replica then takes what it keeps of any revision for the same, and no change that was worked out from one holds. */
    void outdate() {
        then("update plan set recheck_count = recheck_count + 1 where id = :owner");
        then("update earlier_plan set recheck_count = recheck_count + 1 where id = :owner");
    }

    boolean hasChanges() {
        return !writes.isEmpty();
    }

    void write() {
        writes.forEach(Runnable::run);
    }

    private Map<String, Object> valuesFor(String text) {
        Map<String, Object> values = new HashMap<>(Map.of("owner", owner, "past", Ids.pastRoutesOf(owner)));
        values.keySet().removeIf(name -> !text.contains(":" + name));
        return values;
    }
}
