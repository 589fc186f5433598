package org.wavelift.plant;

import org.jspecify.annotations.Nullable;

/** The backup in operation. It starts at once, and its surplus charges the battery. */
final class Engine implements Source {
    private final Diesel diesel;
    private final Clock clock;
    private final @Nullable Charge battery;
    private boolean running;
    private boolean wasRunning;
    private double mayStopAt;
    private double power;

    Engine(Diesel diesel, Clock clock, @Nullable Charge battery) {
        this.diesel = diesel;
        this.clock = clock;
        this.battery = battery;
    }

    double power() {
        return power;
    }

    private boolean charging() {
        return battery != null && diesel.chargeTo() > 0 && battery.below(diesel.chargeTo());
    }

    @Override
    public double plan(double wanted) {
        boolean charging = charging();
        if (!running && wanted > 0) {
            mayStopAt = clock.now() + diesel.minRun();
        }
        running = diesel.ratedKw() > 0
                && (wanted > 0 || (running && (charging || (diesel.minRun() > 0 && !clock.reached(mayStopAt)))));
        return give(wanted, 0);
    }

    @Override
    public double nextTimer() {
        return running && diesel.minRun() > 0 ? clock.offsetOf(mayStopAt) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double give(double wanted, double seconds) {
        // A unit's falling head can open a gap within a span, after the plan was made.
        running |= wanted > 0 && diesel.ratedKw() > 0;
        double rated = 1000 * diesel.ratedKw();
        double aim = battery != null && charging() ? wanted + battery.slack(seconds) : wanted;
        power = running ? Math.min(rated, Math.max(diesel.minLoad() * rated, aim)) : 0;
        return power;
    }

    @Override
    public void advance(double seconds, Tally tally) {
        tally.add(Tally.Item.ENGINE, power * seconds);
        tally.add(Tally.Item.BACKUP_SECONDS, running ? seconds : 0);
        tally.add(Tally.Item.BACKUP_STARTS, running && !wasRunning ? 1 : 0);
        wasRunning = running;
    }
}
