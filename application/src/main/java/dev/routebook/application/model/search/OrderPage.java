package dev.routebook.application.model.search;

import dev.routebook.application.call.Page;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** @param partsFrom given if parts of words are looked for only in what runs at that time or later */
public record OrderPage(Page<FoundOrder> orders, @Nullable Instant partsFrom) {}
