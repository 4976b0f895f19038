package dev.routebook.persistence.route;

import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.request.Request;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.IndexedOrders;
import dev.routebook.persistence.document.StoredFindings;
import org.jspecify.annotations.Nullable;

/** A route, written and compressed before a transaction begins, so that this work holds no connection. */
// Only passed on, never compared.
@SuppressWarnings("ArrayRecordComponent")
public record PackedRoute(CheckedRoute checked, byte[] document, byte @Nullable [] findings, IndexedOrders orders) {
    public static PackedRoute of(CheckedRoute checked, @Nullable Request request) {
        return new PackedRoute(
                checked,
                Documents.pack(checked.route()),
                StoredFindings.pack(checked.findings()),
                IndexedOrders.of(checked.route(), request));
    }
}
