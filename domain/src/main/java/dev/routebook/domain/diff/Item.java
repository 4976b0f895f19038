package dev.routebook.domain.diff;

/**
 * What tells one shipment or vehicle from the others of its plan.
 *
 * @param carrier the same on both sides for shipments on the same vehicle
 */
record Item(int index, String label, VisitLabel pickup, VisitLabel delivery, int carrier) {
    /** @param alternative which of the shipment's pickups or deliveries has that label */
    record VisitLabel(String text, int alternative) {
        static final VisitLabel NONE = new VisitLabel("", 0);

        boolean contradicts(VisitLabel other) {
            return alternative == other.alternative
                    && !text.isEmpty()
                    && !other.text.isEmpty()
                    && !text.equals(other.text);
        }
    }

    /** A vehicle, or a shipment that is on none. */
    Item(int index, String label) {
        this(index, label, VisitLabel.NONE, VisitLabel.NONE, Integer.MIN_VALUE);
    }

    /** What people call it. A delivery tells more than a pickup, which is often the depot. */
    String name() {
        return !label.isEmpty() ? label : !delivery.text().isEmpty() ? delivery.text() : pickup.text();
    }

    /** All its labels in one key, which is empty if it has none. */
    String fullName() {
        return name().isEmpty() ? "" : String.join("\0", label, pickup.text(), delivery.text());
    }

    boolean hasVisitLabel() {
        return !pickup.text().isEmpty() || !delivery.text().isEmpty();
    }

    boolean visitsContradict(Item other) {
        return pickup.contradicts(other.pickup) || delivery.contradicts(other.delivery);
    }

    Item keeping(boolean ownLabel, boolean visitLabels) {
        return new Item(
                index,
                ownLabel ? label : "",
                visitLabels ? pickup : VisitLabel.NONE,
                visitLabels ? delivery : VisitLabel.NONE,
                carrier);
    }
}
