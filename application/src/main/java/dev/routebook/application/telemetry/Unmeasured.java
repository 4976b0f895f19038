package dev.routebook.application.telemetry;

import dev.routebook.application.telemetry.Telemetry.Refused;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.finding.Findings;
import java.time.Duration;
import java.util.function.Supplier;

final class Unmeasured implements Telemetry {
    @Override
    public <T> T time(UseCase useCase, Supplier<T> work) {
        return work.get();
    }

    @Override
    public void stored(int routes, long visits) {}

    @Override
    public void found(Findings findings) {}

    @Override
    public void refused(Refused reason) {}

    @Override
    public void retried() {}

    @Override
    public void routed(int found, int asked) {}

    @Override
    public void waiting(int change) {}

    @Override
    public void delivered(String webhook, Delivery outcome, long events) {}

    @Override
    public void lagging(String webhook, Duration lag) {}
}
