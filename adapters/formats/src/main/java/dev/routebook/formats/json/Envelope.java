package dev.routebook.formats.json;

import dev.routebook.domain.finding.Notes;
import dev.routebook.formats.details.DetailsJson;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.response.PlanReader;
import dev.routebook.formats.json.response.RouteReader;
import dev.routebook.formats.json.schema.FieldNames;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.JsonText;
import dev.routebook.formats.json.syntax.ReadBudget;
import dev.routebook.formats.json.vroom.Signs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the response, route or request in a JSON text, however it was wrapped. */
final class Envelope {
    /** How many wrappers deep a response is looked for. */
    private static final int MAX_WRAPPERS = 3;

    private static final int MAX_FIELDS = 1_000;

    enum Kind {
        RESPONSE,
        ROUTES,
        ROUTE,
        REQUEST,
        ERROR,
        EMPTY,
        OTHER
    }

    /** A value in the text. */
    record Spot(int offset, String path) {}

    /** @param request the request that stood beside it */
    record Found(Kind kind, Spot spot, @Nullable Spot request) {
        boolean isAnswer() {
            return kind == Kind.RESPONSE || kind == Kind.ROUTES || kind == Kind.ROUTE;
        }
    }

    private final JsonText text;
    private final ReadBudget budget;
    private final Notes notes;
    private @Nullable Spot details;

    Envelope(JsonText text, ReadBudget budget, Notes notes) {
        this.text = text;
        this.budget = budget;
        this.notes = notes;
    }

    Cursor open(Spot spot) {
        return new Cursor(text, spot.offset(), spot.path(), budget, notes);
    }

    /** The whole text is known to be valid JSON afterwards, unless what was found is the root itself. */
    Found find() {
        return find(root(), 0);
    }

    /**
     * The orders' details among the document's own fields, once {@link #find} has been.
     *
     * @param mayBeUnseen whether they may stand in a response, which that doesn't read to its end
     */
    @Nullable
    Spot details(boolean mayBeUnseen) {
        Cursor in = open(root());
        if (details == null && mayBeUnseen && in.isObject()) {
            for (String name = in.nextField(); name != null; name = in.nextField()) {
                details = holdsDetails(name, in) ? here(in) : details;
                in.skip();
            }
        }
        return details;
    }

    private boolean holdsDetails(String name, Cursor in) {
        return name.equals(DetailsJson.FIELD) && DetailsJson.isList(open(here(in)));
    }

    /** VROOM's input is known by its shape, under whatever name it was saved. */
    @Nullable
    Spot vroomInput() {
        return vroomInput(root(), 0);
    }

    private @Nullable Spot vroomInput(Spot spot, int wrappers) {
        if (Signs.isInput(open(spot))) {
            return spot;
        }
        Cursor in = open(spot);
        if (!in.isObject() || wrappers >= MAX_WRAPPERS) {
            return null;
        }
        Spot found = null;
        for (String name = in.nextField(); name != null; name = in.nextField()) {
            if (in.isObject()) {
                found = soleRequest(found, vroomInput(here(in), wrappers + 1));
            }
            in.skip();
        }
        return found;
    }

    private Spot root() {
        return new Spot(text.bytes().start(), "");
    }

    private Found find(Spot spot, int wrappers) {
        Cursor in = open(spot);
        if (in.isArray()) {
            return inArray(in, spot, wrappers);
        }
        return in.isObject() ? inObject(in, spot, wrappers) : new Found(Kind.OTHER, spot, null);
    }

    private Found inObject(Cursor in, Spot spot, int wrappers) {
        List<Spot> inner = new ArrayList<>();
        Spot request = null;
        Spot error = null;
        Kind hinted = Kind.EMPTY;
        boolean hasOwnField = false;
        boolean mayBeVrooms = false;
        for (String name = in.nextField(); name != null; name = in.nextField()) {
            String folded = FieldNames.folded(name);
            // The usual document is recognised by its first fields, and so is read only once.
            Kind certain = certainKind(folded, in);
            if (certain != Kind.OTHER) {
                return new Found(certain, spot, null);
            }
            if (spot.path().isEmpty() && holdsDetails(name, in)) {
                details = here(in);
            } else if (namesRequest(name) && !in.isNull()) {
                request = soleRequest(request, here(in));
            } else if (folded.equals("error") && (in.isObject() || (in.isString() && in.length() > 0))) {
                error = here(in);
            } else if ((in.isObject() || in.isArray()) && inner.size() < MAX_FIELDS && !isOwnField(name)) {
                inner.add(here(in));
            }
            hasOwnField |= isOwnField(name);
            mayBeVrooms |= name.equals("vehicles") || name.equals("error");
            hinted = hint(hinted, name);
            in.skip();
        }
        requireEndOfRoot(in, spot);
        if (mayBeVrooms && Signs.isInput(open(spot))) {
            // A vehicle's "steps" and "costs" are no part of an answer.
            inner.removeIf(part ->
                    Signs.isPartOfInput(part.path().substring(spot.path().length() + 1)));
        } else if (mayBeVrooms && Signs.isOutput(open(spot))) {
            error = spot;
        }
        Found answer = soleAnswer(inner, wrappers);
        if (request == null && (answer == null || answer.request() == null)) {
            request = requestAmong(inner, wrappers);
        }
        if (answer != null && answer.isAnswer() && answer.kind() != Kind.RESPONSE && hasOwnField) {
            // Taking the object for a wrapper would drop its own fields.
            throw refuse(answer.spot(), "This field holds routes, but isn't named \"routes\". Is it misspelt?");
        }
        if (answer != null) {
            return new Found(answer.kind(), answer.spot(), soleRequest(request, answer.request()));
        }
        if (error != null) {
            return new Found(Kind.ERROR, error, null);
        }
        return request == null || hinted == Kind.RESPONSE
                ? new Found(hinted, spot, null)
                : new Found(Kind.REQUEST, request, null);
    }

    /** Looks for a request among the response's own fields, which {@link #find} doesn't read to their end. */
    Found withRequestInside(Found response) {
        Spot request = response.request();
        List<Spot> others = new ArrayList<>();
        Cursor in = open(response.spot());
        for (String name = in.nextField(); name != null; name = in.nextField()) {
            if (namesRequest(name) && in.isObject()) {
                request = soleRequest(request, here(in));
            } else if (FieldNames.folded(name).equals("model") && isModel(open(here(in)))) {
                throw refuse(
                        here(in),
                        "The request and the response are merged into one object. Send them as {\"request\": …, \"response\": …}.");
            } else if (in.isObject() && !isOwnField(name) && others.size() < MAX_FIELDS) {
                others.add(here(in));
            }
            in.skip();
        }
        return new Found(response.kind(), response.spot(), request != null ? request : requestAmong(others, 0));
    }

    /** A request is known by its content, under whatever name it was saved. */
    private @Nullable Spot requestAmong(List<Spot> spots, int wrappers) {
        Spot found = null;
        for (Spot spot : spots) {
            found = soleRequest(found, requestIn(spot, wrappers + 1));
        }
        return found;
    }

    // A bare model counts, so that it is refused for what it lacks and not thrown away.
    private @Nullable Spot requestIn(Spot spot, int wrappers) {
        Cursor in = open(spot);
        if (!in.isObject() || wrappers > MAX_WRAPPERS) {
            return null;
        }
        List<Spot> inner = new ArrayList<>();
        for (String name = in.nextField(); name != null; name = in.nextField()) {
            Kind certain = certainKind(FieldNames.folded(name), in);
            if (certain == Kind.REQUEST && isModel(open(here(in)))) {
                return spot;
            } else if (certain == Kind.RESPONSE || certain == Kind.ROUTE) {
                return null;
            } else if (in.isObject() && !isOwnField(name) && inner.size() < MAX_FIELDS) {
                inner.add(here(in));
            }
            in.skip();
        }
        return hasList(open(spot), "shipments") && hasList(open(spot), "vehicles") && !Signs.isInput(open(spot))
                ? spot
                : requestAmong(inner, wrappers);
    }

    private boolean isModel(Cursor in) {
        return in.isObject() && hasList(in, "shipments", "vehicles");
    }

    private static boolean hasList(Cursor in, String... names) {
        for (String name = in.nextField(); name != null; name = in.nextField()) {
            if (in.isArray() && List.of(names).contains(FieldNames.folded(name))) {
                return true;
            }
            in.skip();
        }
        return false;
    }

    private static boolean namesRequest(String name) {
        String folded = FieldNames.folded(name);
        return folded.equals("request") || folded.equals("scenario");
    }

    private @Nullable Spot soleRequest(@Nullable Spot one, @Nullable Spot other) {
        if (one != null && other != null) {
            throw refuse(other, "The document holds two requests. Keep one.");
        }
        return one != null ? one : other;
    }

    private boolean isRoute(Spot spot) {
        return find(spot, MAX_WRAPPERS).kind() == Kind.ROUTE;
    }

    private Unreadable refuse(Spot spot, String cause) {
        return Unreadable.at(text.origin().placeOf(spot.offset(), spot.path()), cause);
    }

    private Found inArray(Cursor in, Spot spot, int wrappers) {
        if (!in.nextElement() || !in.isObject() || wrappers > MAX_WRAPPERS) {
            return new Found(Kind.OTHER, spot, null);
        }
        Found first = find(here(in), wrappers + 1);
        boolean bare = first.spot().offset() == in.offset();
        if (bare && (first.kind() == Kind.ROUTE || (first.kind() == Kind.EMPTY && wrappers == 0))) {
            return new Found(Kind.ROUTES, spot, null);
        }
        if (first.kind() == Kind.OTHER || first.kind() == Kind.EMPTY) {
            // Vehicle 0, unused, has no field that tells. The next route has at least its index.
            in.skip();
            boolean isRoutes = in.nextElement() && in.isObject() && isRoute(here(in));
            return new Found(isRoutes ? Kind.ROUTES : Kind.OTHER, spot, null);
        }
        // Node's client resolves to [response, null, null].
        in.skip();
        while (in.nextElement()) {
            if (!in.isNull() && first.kind() != Kind.ERROR) {
                throw in.refuse(
                        "The array holds more than one document. Send one response, or a request with its response as {\"request\": …, \"response\": …}.");
            }
            in.skip();
        }
        requireEndOfRoot(in, spot);
        return first;
    }

    private @Nullable Found soleAnswer(List<Spot> inner, int wrappers) {
        if (wrappers >= MAX_WRAPPERS) {
            return null;
        }
        List<Found> found = inner.stream().map(spot -> find(spot, wrappers + 1)).toList();
        List<Found> responses =
                found.stream().filter(one -> one.kind() == Kind.RESPONSE).toList();
        List<Found> answers =
                responses.isEmpty() ? found.stream().filter(Found::isAnswer).toList() : responses;
        if (answers.size() > 1) {
            throw refuse(
                    answers.get(1).spot(),
                    "Both " + Unreadable.quote(answers.get(0).spot().path()) + " and "
                            + Unreadable.quote(answers.get(1).spot().path())
                            + " hold a response. Send them one at a time.");
        }
        return answers.stream()
                .findFirst()
                .or(() -> found.stream().filter(one -> one.kind() == Kind.ERROR).findFirst())
                .orElse(null);
    }

    private static Kind certainKind(String foldedName, Cursor in) {
        return switch (foldedName) {
            case "routes" -> in.isArray() ? Kind.RESPONSE : Kind.OTHER;
            case "visits", "transitions" -> in.isArray() ? Kind.ROUTE : Kind.OTHER;
            case "model" -> in.isObject() ? Kind.REQUEST : Kind.OTHER;
            default -> Kind.OTHER;
        };
    }

    /** A response may have no routes, and an unused route no visits: their other fields then tell. */
    private static Kind hint(Kind soFar, String name) {
        boolean ofPlan = PlanReader.PLAN.knows(name);
        boolean ofRoute = RouteReader.knows(name);
        if (ofPlan != ofRoute && !FieldNames.folded(name).equals("totalcost")) {
            return ofPlan || soFar == Kind.RESPONSE ? Kind.RESPONSE : Kind.ROUTE;
        }
        return soFar == Kind.EMPTY ? Kind.OTHER : soFar;
    }

    private static boolean isOwnField(String name) {
        return PlanReader.PLAN.knows(name) || RouteReader.knows(name);
    }

    private static void requireEndOfRoot(Cursor in, Spot spot) {
        if (spot.path().isEmpty()) {
            in.requireEnd();
        }
    }

    private static Spot here(Cursor in) {
        return new Spot(in.offset(), in.pointer());
    }
}
