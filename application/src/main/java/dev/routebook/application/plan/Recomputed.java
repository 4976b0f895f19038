package dev.routebook.application.plan;

import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.domain.plan.Totals;

/**
 * What recomputing made of a plan, or would.
 *
 * @param isChanged whether that takes a revision
 * @param pricedVehicles how many vehicles the new prices were for
 */
public record Recomputed(Totals before, PlanSummary plan, boolean isChanged, int pricedVehicles) {}
