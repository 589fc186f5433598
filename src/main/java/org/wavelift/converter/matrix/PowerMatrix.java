package org.wavelift.converter.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wavelift.converter.Converter;
import org.wavelift.converter.Portrait;
import org.wavelift.converter.Setting;
import org.wavelift.converter.Simulator;
import org.wavelift.converter.Work;
import org.wavelift.converter.Yield;
import org.wavelift.core.Finding;
import org.wavelift.core.Text;
import org.wavelift.core.Timeline;
import org.wavelift.sea.PeriodKind;
import org.wavelift.sea.SeaState;

/**
 * Devices whose steady output is read from a table by the bin that holds the sea, as in SAM. Beyond its outer bins it is nothing.
 *
 * @param output by height and period, in W or, if it {@code pumps}, in m3/s
 * @param losses the share of that which is lost before the plant
 */
public record PowerMatrix(
        String name,
        double[] heights,
        double[] periods,
        PeriodKind kind,
        double[][] output,
        boolean pumps,
        int count,
        double losses)
        implements Converter {
    private static final String OUTSIDE = ".share_outside_matrix";
    private static final double NOTABLE_SHARE = 0.1;

    private double peak() {
        return Stream.of(output).flatMapToDouble(Arrays::stream).max().orElseThrow();
    }

    @Override
    public double ratedPower() {
        return pumps ? 0 : count * peak();
    }

    @Override
    public Bulk bulk() {
        return new Bulk(count, 0, 0);
    }

    @Override
    public Portrait portrait() {
        return new Portrait(
                Portrait.Drawing.DEVICE,
                Text.amount(count) + " \u00d7 a device of "
                        + (pumps ? Text.amount(peak(), "m\u00b3/s") : Text.amount(peak() / 1000, "kW")),
                "A matrix is taken on trust: its output is steady within each hour, and its devices neither interact nor shelter.",
                pumps);
    }

    @Override
    public Simulator prepare(Setting setting) {
        return (Simulator.Direct) (hour, seconds) -> {
            SeaState sea = hour.state();
            int row = bin(heights, sea.hs());
            int column = bin(
                    periods,
                    sea.tp()
                            * (sea instanceof SeaState.Irregular own
                                    ? own.shape().overTp(kind)
                                    : 1));
            boolean outside = row < 0 || column < 0;
            double gross = outside || sea.hs() == 0 ? 0 : count * output[row][column];
            double net = gross * (1 - losses);
            Yield result = new Yield();
            for (int from = 0; from < seconds; from += Timeline.MINUTE) {
                double amount = net * Math.min(Timeline.MINUTE, seconds - from);
                result.addPumped(from / Timeline.MINUTE, pumps ? amount : 0);
                result.addElectricity(from / Timeline.MINUTE, pumps ? 0 : amount);
            }
            double joules = seconds * (pumps ? setting.staticPressure(hour.level()) : 1);
            result.work().add(gross * joules, pumps ? net * joules : 0, 0);
            result.work().addElectricity(pumps ? 0 : net * joules);
            result.work().addLoss("device_losses", gross * losses * joules);
            result.work().addRatio(name + OUTSIDE, outside && sea.hs() > 0 ? seconds : 0, seconds);
            return result;
        };
    }

    @Override
    public List<Finding> findings(Work work) {
        double outside = work.ratios().getOrDefault(name + OUTSIDE, 0.0);
        return outside > NOTABLE_SHARE
                ? List.of(Finding.Code.OUTSIDE_MATRIX.says(
                        "the sea lies beyond its matrix for %.0f %% of the time, and it then gives nothing",
                        100 * outside))
                : List.of();
    }

    /** The nearest of some rising middles; -1 over half a bin beyond them. */
    private static int bin(double[] middles, double value) {
        int last = middles.length - 1;
        int nearest = 0;
        while (nearest < last && value >= (middles[nearest] + middles[nearest + 1]) / 2) {
            nearest++;
        }
        double first = last == 0 ? middles[0] : middles[1] - middles[0];
        double end = last == 0 ? middles[0] : middles[last] - middles[last - 1];
        return value < middles[0] - first / 2 || value > middles[last] + end / 2 ? -1 : nearest;
    }
}
