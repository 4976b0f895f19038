package dev.routebook.application.model.learning;

import dev.routebook.domain.account.PlanAccount;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A plan's account, with what the domain doesn't know of it.
 *
 * @param routeIds by their position in the plan
 * @param authors by revision, from the second on
 */
public record DayAccount(
        int revision, PlanAccount account, List<UUID> routeIds, Map<Integer, PlanHistory.Author> authors) {}
