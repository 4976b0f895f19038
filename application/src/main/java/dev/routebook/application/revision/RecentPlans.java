package dev.routebook.application.revision;

import dev.routebook.application.refusal.Contended;
import dev.routebook.application.store.PlanStamp;
import dev.routebook.application.store.PlanStore;
import dev.routebook.application.store.PlanSummary;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the plans that were changed lately open, so that the next change needn't read and check them whole. Each use
 * asks the store what is new, so a kept plan is never out of date, and the heap may take it back at any time.
 */
final class RecentPlans {
    private static final int MAX_PLANS = 256;
    private static final long BYTES_PER_ITEM = 1_000;

    private final PlanStore store;
    private final PlanChanges changes;
    private final long maxSize;
    private final Map<UUID, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    private static final class Slot {
        /** A crowd that wants one plan reads it once. */
        final Lock reading = new ReentrantLock();

        volatile SoftReference<@Nullable OpenPlan> plan = new SoftReference<>(null);
        long size;
    }

    RecentPlans(PlanStore store, PlanChanges changes, long maxBytes) {
        this.store = store;
        this.changes = changes;
        this.maxSize = maxBytes / BYTES_PER_ITEM;
    }

    /** The plan's newest revision, or nothing if there is no such plan. */
    Optional<OpenPlan> newest(UUID id, Duration patience) {
        Slot slot = slotOf(id);
        OpenPlan kept = slot.plan.get();
        Optional<PlanSummary> newest = kept == null ? Optional.empty() : store.summary(id);
        return kept != null && newest.filter(kept.summary()::isSameRevisionAs).isPresent()
                ? newest.map(kept::filedAs)
                : readAgain(id, slot, patience);
    }

    /** Asks the store nothing, since the caller has. */
    Optional<OpenPlan> kept(PlanStamp wanted) {
        return Optional.ofNullable(slotOf(wanted.planId()).plan.get())
                .filter(plan -> plan.summary().stamp().equals(wanted));
    }

    private Optional<OpenPlan> readAgain(UUID id, Slot slot, Duration patience) {
        try {
            if (!slot.reading.tryLock(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new Contended();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new Contended();
        }
        try {
            OpenPlan known = slot.plan.get();
            Optional<PlanSummary> same =
                    known == null ? Optional.empty() : store.summary(id).filter(known.summary()::isSameRevisionAs);
            if (known != null && same.isPresent()) {
                return same.map(known::filedAs);
            }
            Optional<OpenPlan> newest =
                    changes.since(id, known == null ? null : known.summary()).map(parts -> OpenPlan.of(known, parts));
            newest.ifPresentOrElse(this::keep, () -> forget(id));
            return newest;
        } finally {
            slot.reading.unlock();
        }
    }

    /** If a newer revision is thereby pushed out, the next use reads what is new again. */
    synchronized void keep(OpenPlan plan) {
        Slot slot = slotOf(plan.summary().id());
        slot.plan = new SoftReference<>(plan);
        slot.size = plan.size();
        long size = slots.values().stream().mapToLong(kept -> kept.size).sum();
        // The newest stays whatever its size: a call had the memory for it, and the heap can take it back.
        for (Iterator<Slot> oldest = slots.values().iterator();
                slots.size() > 1 && (size > maxSize || slots.size() > MAX_PLANS);
                oldest.remove()) {
            size -= oldest.next().size;
        }
    }

    synchronized void forget(UUID id) {
        slots.remove(id);
    }

    private synchronized Slot slotOf(UUID id) {
        return slots.computeIfAbsent(id, unused -> new Slot());
    }
}
