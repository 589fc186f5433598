package org.wavelift.plant;

/** A source that gives what it has, wanted or not: panels, or converters that make electricity themselves. */
final class Given implements Source {
    private final Tally.Item item;
    private double power;

    Given(Tally.Item item) {
        this.item = item;
    }

    void set(double watts) {
        power = watts;
    }

    @Override
    public double plan(double wanted) {
        return power;
    }

    @Override
    public double give(double wanted, double seconds) {
        return power;
    }

    @Override
    public void advance(double seconds, Tally tally) {
        tally.add(item, power * seconds);
    }
}
