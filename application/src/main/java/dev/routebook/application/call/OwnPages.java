package dev.routebook.application.call;

import java.util.function.Function;

/** Ties a page token to the fleets of the caller who got it. To a caller of other fleets, that page doesn't exist. */
public final class OwnPages {
    private static final String MARK = "~";

    private OwnPages() {}

    public static <T> Page<T> of(Caller caller, PageRequest page, Function<PageRequest, Page<T>> list) {
        Fleets scope = caller.readable();
        String mark =
                scope.isAll() ? "" : MARK + Integer.toHexString(scope.names().hashCode());
        Page<T> found = list.apply(new PageRequest(page.size(), page.token().replaceFirst(MARK + "\\p{XDigit}+$", "")));
        // Only now, so that a mistyped token has been refused as that.
        if (!page.token().isEmpty() && !page.token().endsWith(mark)) {
            throw Refusal.notFound("There is no such page of your fleets. Leave pageToken out to start at the first.");
        }
        return new Page<>(found.items(), found.nextToken() == null ? null : found.nextToken() + mark);
    }
}
