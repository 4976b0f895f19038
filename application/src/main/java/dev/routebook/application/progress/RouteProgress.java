package dev.routebook.application.progress;

import dev.routebook.domain.progress.Progress;
import java.util.UUID;

/** @param baselineRevision the revision whose times count as planned */
public record RouteProgress(UUID routeId, int baselineRevision, Progress progress) {}
