package org.wavelift.engine;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.Work;
import org.wavelift.converter.Yield;
import org.wavelift.core.Timeline;
import org.wavelift.plant.Plant;
import org.wavelift.plant.PlantEvent;
import org.wavelift.plant.Tally;
import org.wavelift.sea.SeaHour;
import org.wavelift.sea.Survival;
import org.wavelift.sea.climate.NamedStorm;

/** Feeds harvests to the plant minute by minute, and keeps the totals of the run and its months. */
final class PlantPass {
    private final Model model;
    private final RunListener listener;
    private final Plant plant;
    private final Work work = new Work();
    private final SeaTally sea = new SeaTally();
    private final List<Outcome.MonthSpan> months = new ArrayList<>();
    /** A twin of the plant that is given the water which sheltering forgoes; none without a survival mode. */
    private final @Nullable Plant twin;

    private final Tally unsheltered;
    private long monthEnd;
    private boolean sheltering;

    private final int step;

    /** Takes the seconds over which the inflow is steady: a minute, or for a sketch an hour. */
    PlantPass(Model model, RunListener listener, int step) {
        this.step = step;
        this.model = model;
        this.listener = listener;
        plant = new Plant(model.plant(), model.timeline(), model.seed(), listener::event);
        twin = model.sea().survival().mode() == Survival.Mode.NONE
                ? null
                : new Plant(model.plant(), model.timeline(), model.seed(), event -> {});
        unsheltered = new Tally(model.plant().units().size());
    }

    void add(Harvest hour) {
        listener.hour(hour);
        logSea(hour.sea());
        work.add(hour.yield().work(), 1);
        sea.add(hour, hour.seconds());
        Yield made = hour.yield();
        Outcome.Span last = null;
        double seconds = 0;
        for (int from = 0; from < hour.seconds(); from += step) {
            long elapsed = (long) hour.sea().index() * Timeline.HOUR + from;
            int index = from / Timeline.MINUTE;
            double pumped = step == Timeline.MINUTE ? made.pumped(index) : made.totalPumped();
            double direct = step == Timeline.MINUTE ? made.electricity(index) : made.totalElectricity();
            Tally minute = plant.run(step, pumped, direct);
            if (twin != null) {
                unsheltered.add(twin.run(
                        step, pumped + (step == Timeline.MINUTE ? made.forgone(index) : made.totalForgone()), direct));
            }
            Outcome.Span month = monthAt(elapsed);
            month.plant().add(minute);
            if (last != null && !last.equals(month)) {
                last.sea().add(hour, seconds);
                seconds = 0;
            }
            last = month;
            seconds += minute.get(Tally.Item.SECONDS);
            listener.minute(elapsed, minute, plant);
        }
        Objects.requireNonNull(last).sea().add(hour, seconds);
    }

    private void logSea(SeaHour hour) {
        long elapsed = (long) hour.index() * Timeline.HOUR;
        for (NamedStorm storm : model.sea().storms()) {
            if (Math.floorDiv(storm.start() - model.timeline().epochSecond(elapsed), Timeline.HOUR) == 0) {
                listener.event(new PlantEvent((double) elapsed, storm.name(), "storm", "named in the scenario"));
            }
        }
        if (sheltering != hour.sheltering()) {
            sheltering = hour.sheltering();
            listener.event(new PlantEvent(
                    (double) elapsed,
                    "survival",
                    sheltering ? "shelter" : "resume",
                    sheltering ? "high sea" : "restart delay over"));
        }
    }

    private Outcome.Span monthAt(long elapsed) {
        if (elapsed >= monthEnd) {
            YearMonth month = YearMonth.from(model.timeline().local(elapsed));
            monthEnd = model.timeline().elapsedAt(month.plusMonths(1).atDay(1));
            months.add(new Outcome.MonthSpan(
                    month, new Outcome.Span(model.plant().units().size())));
        }
        return months.get(months.size() - 1).span();
    }

    Outcome outcome() {
        Tally total = new Tally(model.plant().units().size());
        months.forEach(month -> total.add(month.span().plant()));
        return new Outcome(
                model,
                new Outcome.Span(total, sea),
                List.copyOf(months),
                work,
                plant,
                twin == null ? total : unsheltered);
    }
}
