package dev.routebook.formats.json.schema;

import java.util.HashMap;
import java.util.Map;

/** Fields of which at most one is set, by their numbers in the proto. */
record Oneof(Map<Integer, Slot> members) {
    /** Whether each member is set, given the name or number of the one that is. */
    Map<Slot, Boolean> presence(String chosen) {
        Map<Slot, Boolean> presence = new HashMap<>();
        members.forEach((number, member) -> presence.put(member, Scalars.names(chosen, number, member.name())));
        return presence;
    }
}
