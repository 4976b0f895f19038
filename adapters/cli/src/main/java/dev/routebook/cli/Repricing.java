package dev.routebook.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** What the pages of a recomputation have said so far. */
final class Repricing {
    private final CostSums sums = new CostSums();
    private final List<String> passedOver = new ArrayList<>();
    private int plans;
    private int changed;
    private int withoutCost;
    private long vehicles;

    void add(JsonNode page) {
        sums.add(page);
        withoutCost += page.path("plansWithoutCost").asInt();
        for (JsonNode plan : page.path("plans")) {
            plans++;
            changed += plan.path("changed").asBoolean() ? 1 : 0;
            vehicles += plan.path("repricedVehicleCount").asInt();
        }
        for (JsonNode plan : page.path("passedOver")) {
            String name = plan.path("name").asText("");
            passedOver.add("Passed over " + plan.path("planId").asText() + (name.isEmpty() ? "" : " (" + name + ")")
                    + ": " + plan.path("reason").asText());
        }
    }

    int seen() {
        return plans + passedOver.size();
    }

    boolean matchedNoVehicle() {
        return plans > 0 && vehicles == 0;
    }

    List<String> passedOver() {
        return passedOver;
    }

    List<String> summary(boolean dryRun) {
        if (seen() == 0) {
            return List.of("No plan matches the filters.");
        }
        List<String> lines = new ArrayList<>(sums.table());
        lines.add((dryRun ? "Would change " : "Changed ") + changed + " of " + Words.count(plans, "plan") + "."
                + (withoutCost == 0
                        ? ""
                        : " The sums leave out " + Words.count(withoutCost, "plan") + " of unknown cost.")
                + (passedOver.isEmpty() ? "" : " Passed over " + Words.count(passedOver.size(), "plan") + "."));
        return lines;
    }
}
