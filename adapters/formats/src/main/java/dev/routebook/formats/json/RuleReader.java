package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.COST;
import static dev.routebook.formats.json.Field.COST_PER_KILOMETER;
import static dev.routebook.formats.json.Field.DEPENDENT_SHIPMENT_TYPES;
import static dev.routebook.formats.json.Field.DISTANCE_LIMIT;
import static dev.routebook.formats.json.Field.DST_TAG;
import static dev.routebook.formats.json.Field.EXCLUDED_DST_TAG;
import static dev.routebook.formats.json.Field.EXCLUDED_SRC_TAG;
import static dev.routebook.formats.json.Field.FIRST_INDEX;
import static dev.routebook.formats.json.Field.FIRST_IS_DELIVERY;
import static dev.routebook.formats.json.Field.INCOMPATIBILITY_MODE;
import static dev.routebook.formats.json.Field.OFFSET_DURATION;
import static dev.routebook.formats.json.Field.REQUIRED_SHIPMENT_TYPE_ALTERNATIVES;
import static dev.routebook.formats.json.Field.REQUIREMENT_MODE;
import static dev.routebook.formats.json.Field.SECOND_INDEX;
import static dev.routebook.formats.json.Field.SECOND_IS_DELIVERY;
import static dev.routebook.formats.json.Field.SRC_TAG;
import static dev.routebook.formats.json.Field.TYPES;

import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.PrecedenceRule;
import dev.routebook.domain.request.TransitionAttributes;
import dev.routebook.domain.request.TypeIncompatibility;
import dev.routebook.domain.request.TypeRequirement;
import java.time.Duration;
import java.util.Set;

/** Reads the rules of a request that span shipments. */
final class RuleReader {
    private static final Schema ATTRIBUTES = Schema.skipping(
            SRC_TAG, EXCLUDED_SRC_TAG, DST_TAG, EXCLUDED_DST_TAG, COST, COST_PER_KILOMETER, DISTANCE_LIMIT);
    private static final Schema INCOMPATIBILITY = Schema.skipping(TYPES, INCOMPATIBILITY_MODE);
    private static final Schema REQUIREMENT =
            Schema.skipping(REQUIRED_SHIPMENT_TYPE_ALTERNATIVES, DEPENDENT_SHIPMENT_TYPES, REQUIREMENT_MODE);
    private static final Schema PRECEDENCE =
            Schema.skipping(FIRST_INDEX, FIRST_IS_DELIVERY, SECOND_INDEX, SECOND_IS_DELIVERY, OFFSET_DURATION);

    private RuleReader() {}

    static TransitionAttributes transitionAttributes(Cursor in) {
        String source = "";
        String excludedSource = "";
        String destination = "";
        String excludedDestination = "";
        double cost = 0;
        double perKilometer = 0;
        DistanceLimit limit = DistanceLimit.NONE;
        Message attributes = in.open(ATTRIBUTES);
        while (attributes.next()) {
            switch (attributes.field()) {
                case SRC_TAG -> source = in.string();
                case EXCLUDED_SRC_TAG -> excludedSource = in.string();
                case DST_TAG -> destination = in.string();
                case EXCLUDED_DST_TAG -> excludedDestination = in.string();
                case COST -> cost = Scalars.real(in);
                case COST_PER_KILOMETER -> perKilometer = Scalars.real(in);
                case DISTANCE_LIMIT -> limit = LimitReader.distance(in);
                default -> throw attributes.unhandled();
            }
        }
        return new TransitionAttributes(
                match(source, excludedSource, "srcTag and excludedSrcTag", in),
                match(destination, excludedDestination, "dstTag and excludedDstTag", in),
                cost,
                perKilometer,
                limit);
    }

    static TypeIncompatibility incompatibility(Cursor in) {
        Set<String> types = Set.of();
        TypeIncompatibility.Mode mode = TypeIncompatibility.Mode.INCOMPATIBILITY_MODE_UNSPECIFIED;
        Message rule = in.open(INCOMPATIBILITY);
        while (rule.next()) {
            switch (rule.field()) {
                case TYPES -> types = in.strings();
                case INCOMPATIBILITY_MODE -> mode = Scalars.choice(in, TypeIncompatibility.Mode.values());
                default -> throw rule.unhandled();
            }
        }
        return new TypeIncompatibility(types, mode);
    }

    static TypeRequirement requirement(Cursor in) {
        Set<String> required = Set.of();
        Set<String> dependent = Set.of();
        TypeRequirement.Mode mode = TypeRequirement.Mode.REQUIREMENT_MODE_UNSPECIFIED;
        Message rule = in.open(REQUIREMENT);
        while (rule.next()) {
            switch (rule.field()) {
                case REQUIRED_SHIPMENT_TYPE_ALTERNATIVES -> required = in.strings();
                case DEPENDENT_SHIPMENT_TYPES -> dependent = in.strings();
                case REQUIREMENT_MODE -> mode = Scalars.choice(in, TypeRequirement.Mode.values());
                default -> throw rule.unhandled();
            }
        }
        return new TypeRequirement(required, dependent, mode);
    }

    static PrecedenceRule precedence(Cursor in) {
        int first = 0;
        boolean firstIsDelivery = false;
        int second = 0;
        boolean secondIsDelivery = false;
        Duration offset = Duration.ZERO;
        Message rule = in.open(PRECEDENCE);
        while (rule.next()) {
            switch (rule.field()) {
                case FIRST_INDEX -> first = Scalars.int32(in);
                case FIRST_IS_DELIVERY -> firstIsDelivery = Scalars.bool(in);
                case SECOND_INDEX -> second = Scalars.int32(in);
                case SECOND_IS_DELIVERY -> secondIsDelivery = Scalars.bool(in);
                case OFFSET_DURATION -> offset = Times.duration(in);
                default -> throw rule.unhandled();
            }
        }
        return new PrecedenceRule(
                new PrecedenceRule.Event(first, firstIsDelivery),
                new PrecedenceRule.Event(second, secondIsDelivery),
                offset);
    }

    private static TransitionAttributes.TagMatch match(String tag, String excluded, String names, Cursor in) {
        if (tag.isEmpty() == excluded.isEmpty()) {
            throw in.refuse("Transition attributes need exactly one of " + names + ".");
        }
        return new TransitionAttributes.TagMatch(tag + excluded, tag.isEmpty());
    }
}
