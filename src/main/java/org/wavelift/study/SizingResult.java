package org.wavelift.study;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wavelift.core.Text;
import org.wavelift.cost.Costs;
import org.wavelift.engine.Outcome;
import org.wavelift.output.text.TextTable;
import org.wavelift.plant.Tally;
import org.wavelift.scenario.Scenario;

/**
 * The design that a search chose, and how it did in full runs on seeds that it had not seen.
 *
 * @param settings what was changed, as {@code KEY=VALUE}
 * @param before a run of the original
 * @param utilisation the winner's highest in the design storm; 0 if none was asked for
 */
public record SizingResult(
        Sizing.Target target,
        Scenario original,
        List<String> settings,
        Scenario winner,
        List<Outcome> confirmations,
        long firstSeed,
        Outcome before,
        double utilisation,
        int tried) {
    private Spread spread(ToDoubleFunction<Outcome> figure) {
        return new Spread(confirmations.stream().mapToDouble(figure).toArray());
    }

    public boolean confirmed() {
        return spread(target::of).mean() >= target.value() && utilisation <= 1;
    }

    private String verdict() {
        Spread reached = spread(target::of);
        return Text.format(
                "%s: %s %.3f +/- %.3f on the unseen seeds %d to %d, against a target of %s%s",
                confirmed() ? "Confirmed" : "Not met",
                target.served() ? "share served" : "plant factor",
                reached.mean(),
                reached.halfWidth(),
                firstSeed,
                firstSeed + confirmations.size() - 1,
                Text.plain(target.value()),
                target.survive().isEmpty() ? "" : Text.format("; storm utilisation %.2f", utilisation));
    }

    public String yaml() {
        return "# Sized by 'wavelift size'. " + verdict() + "\n" + winner.resolved();
    }

    public String text() {
        Costs costs = winner.costs().orElseThrow();
        Costs earlier = original.costs().orElseThrow();
        TextTable table = new TextTable().row("", "Before", "After");
        BiConsumer<String, ToDoubleFunction<Outcome>> compare = (label, figure) -> table.row(
                label, shown(figure.applyAsDouble(before)), shown(spread(figure).mean()));
        compare.accept("Plant factor", Outcome::plantFactor);
        compare.accept(
                "Generated, kWh a year", outcome -> outcome.whole().plant().rate(Tally.Item.GENERATED) * 8.76);
        compare.accept(
                "Share of load served",
                outcome -> outcome.whole().plant().get(Tally.Item.SERVED)
                        / outcome.whole().plant().get(Tally.Item.DEMAND));
        Function<Outcome, Costs.Appraisal> appraise =
                outcome -> (outcome.equals(before) ? earlier : costs).appraise(outcome);
        compare.accept(
                "Capital, " + costs.currency(),
                outcome -> appraise.apply(outcome).totalCapital());
        compare.accept(
                "Cost of a kWh served", outcome -> appraise.apply(outcome).perKwh());
        Spread reached = spread(target::of);
        boolean doubtful = confirmed() && reached.mean() - reached.halfWidth() < target.value();
        boolean assumed = winner.assumptions().keySet().stream().anyMatch(key -> key.startsWith("economics."));
        return Text.format(
                        "%s: the %s of %d designs tried\n\n", original.name(), confirmed() ? "cheapest" : "best", tried)
                + settings.stream().map(setting -> "  " + setting + "\n").collect(Collectors.joining())
                + "\n" + table + verdict() + "\n"
                + (doubtful ? "The interval reaches below the target; more --seeds would settle it.\n" : "")
                + (assumed ? "Some prices are assumed: see economics in the scenario.\n" : "");
    }

    private static String shown(double value) {
        return Double.isFinite(value) ? Text.amount(value) : "";
    }
}
