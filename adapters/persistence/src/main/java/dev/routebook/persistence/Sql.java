package dev.routebook.persistence;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hibernate.Session;
import org.hibernate.query.MutationQuery;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;

/** Native statements with named values. Call within a query or a transaction. */
@Singleton
public final class Sql {
    private final Session session;

    Sql(Session session) {
        this.session = session;
    }

    public int update(String sql, Map<String, ?> values) {
        MutationQuery query = session.createNativeMutationQuery(sql);
        values.forEach(query::setParameter);
        return query.executeUpdate();
    }

    public List<Object[]> rows(String sql, Map<String, ?> values) {
        NativeQuery<Object[]> query = session.createNativeQuery(sql, Object[].class);
        values.forEach(query::setParameter);
        return query.getResultList();
    }

    public <T> List<T> column(String sql, Map<String, ?> values, Class<T> type) {
        NativeQuery<T> query = OneColumn.query(session, sql, type);
        values.forEach(query::setParameter);
        return query.getResultList();
    }

    public boolean holds(String condition, Map<String, ?> values) {
        return column("select " + condition, values, Boolean.class).get(0);
    }

    /** One part of each item, as an array to bind. */
    public static <T> Integer[] integers(Collection<T> items, Function<T, Integer> part) {
        return items.stream().map(part).toArray(Integer[]::new);
    }

    /** The same for texts, and for whatever PostgreSQL can cast from one. */
    public static <T> String[] texts(Collection<T> items, Function<T, @Nullable Object> part) {
        return items.stream()
                .map(item -> Objects.toString(part.apply(item), null))
                .toArray(String[]::new);
    }
}
