package dev.routebook.persistence.search;

import dev.routebook.application.model.search.AccountSum;
import dev.routebook.domain.account.Balance;
import dev.routebook.persistence.learning.AccountColumns;
import dev.routebook.persistence.learning.PostgresClosedRouteStore;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The part of the statistics that sums the accounts of closed routes. */
final class AccountSums {
    private static final int COUNTS = 2;

    /** Two tables by key, from those of the matched routes and of their ranked plans. */
    static final String SQL = """
            accounted as (
                select key, cast(array[count(*) filter (where is_route), count(*) filter (where is_route and not is_priced)] as numeric[]) || %1$s as balance
                from (select key, true as is_route, %2$s from (select key, id as route_id from matched) as route join route_account using (route_id)
                      union all
                      select key, false, %2$s from ranked join plan_account using (plan_id)
                      where counts and not exists (select from route_progress as day where day.plan_id = ranked.plan_id and found_closed is null)) as accounts
                group by key),
            unaccounted as (
                select key, count(*) as pending from matched join route_progress as day on day.route_id = matched.id
                where plan_status is null and %3$s group by key)""".formatted(AccountColumns.SUMS, AccountColumns.NAMES, PostgresClosedRouteStore.IS_DUE);

    private AccountSums() {}

    static @Nullable AccountSum of(BigDecimal @Nullable [] sums, long pending) {
        if (sums == null) {
            return pending == 0 ? null : new AccountSum(Balance.UNKNOWN, 0, 0, pending);
        }
        long routes = sums[0].longValue();
        long withoutCost = sums[1].longValue();
        return new AccountSum(
                AccountColumns.summed(Arrays.copyOfRange(sums, COUNTS, sums.length), withoutCost < routes),
                routes,
                withoutCost,
                pending);
    }
}
