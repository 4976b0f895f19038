package dev.routebook.application.port;

import java.util.List;
import java.util.UUID;

/** Reads which plans may have the same orders as one that has been found, whatever their fleets. */
public interface KinStore {
    /** An order as one revision of its plan had it. */
    record Then(UUID planId, int shipmentIndex, int revision) {}

    record Carry(Then from, Then to) {}

    /** The other plans that it has superseded or been superseded by, at any remove, also where one in between has gone. */
    List<UUID> lineOf(UUID planId);

    /** Every order that has ever been carried over to it or from it. */
    List<Carry> carriesOf(UUID planId);
}
