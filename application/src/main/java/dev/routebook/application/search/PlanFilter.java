package dev.routebook.application.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans that have all the tags, exactly the name, and a vehicle time span that overlaps the period. */
public record PlanFilter(List<String> tags, @Nullable String name, Period period) {}
