package dev.routebook.application;

import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.finding.Findings;

/**
 * The outcome of an edit. If it changed nothing, {@code after} is {@code before}.
 *
 * @param planFindings those of the route's plan that belong to no single route, with paths into the plan
 * @param isPriced whether the plan has a request, from which costs are computed
 */
public record Edited(StoredRoute before, StoredRoute after, Findings planFindings, boolean isPriced) {}
