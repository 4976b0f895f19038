package dev.routebook.application.model.learning;

import dev.routebook.application.call.Fleet;
import dev.routebook.domain.learning.Place;
import dev.routebook.domain.learning.VisitKind;
import java.time.Duration;
import java.util.UUID;

/**
 * The visits of one side and type at one place. Each duration is a median.
 *
 * @param planId that of the latest of them, which also gives the order
 */
public record SlowPlace(
        Fleet fleet,
        Place place,
        VisitKind kind,
        long visitCount,
        Duration planned,
        Duration actual,
        Duration overrun,
        UUID planId,
        int shipmentIndex,
        String shipmentLabel) {}
