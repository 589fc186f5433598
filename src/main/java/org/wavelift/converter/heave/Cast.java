package org.wavelift.converter.heave;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.wavelift.converter.heave.array.Neighbours;
import org.wavelift.sea.waves.Waves;

/**
 * The lanes that play an array's floats in one hour.
 *
 * @param strengths each float's squared motion over a lone one's, by linear theory
 */
record Cast(List<Role> roles, double[] strengths) {
    /** One lane stands for floats whose waves differ by about this share. */
    private static final double ALIKE = 0.05;

    private static final int MOST_ROLES = 8;

    /**
     * A lane's waves, and the floats that it stands for. The waves are made when wanted: a thousand lanes' would outlive
     * a young collection, which copies them while every thread waits.
     */
    record Role(Supplier<Waves> waves, int[] floats) {}

    /** With {@code each}, the first so many floats get a lane of their own whatever the array's size. */
    static Cast of(Formation formation, @Nullable Neighbours neighbours, Waves open, int each) {
        int count = formation.layout().size();
        Neighbours.Shares shares = neighbours == null ? null : neighbours.share(open);
        double[] strengths =
                shares == null ? DoubleStream.generate(() -> 1).limit(count).toArray() : shares.strengths;
        Stream<int[]> groups = each > 0 || count <= formation.mostSimulated()
                ? IntStream.range(0, each > 0 ? each : count).mapToObj(i -> new int[] {i})
                : alike(strengths);
        return new Cast(
                groups.map(floats -> {
                            UnaryOperator<Waves> filter =
                                    shares == null ? UnaryOperator.identity() : shares.reaching(floats);
                            return new Role(() -> formation.at(filter.apply(open), floats[floats.length / 2]), floats);
                        })
                        .toList(),
                strengths);
    }

    private static Stream<int[]> alike(double[] strengths) {
        double scatter = Math.sqrt(StatUtils.populationVariance(strengths)) / StatUtils.mean(strengths) / 2;
        int groups = (int) Math.max(1, Math.min(Math.min(MOST_ROLES, strengths.length), Math.ceil(scatter / ALIKE)));
        IntStream all = IntStream.range(0, strengths.length);
        int[] ranked = groups == 1
                ? all.toArray()
                : all.boxed()
                        .sorted(Comparator.comparingDouble(i -> strengths[i]))
                        .mapToInt(Integer::intValue)
                        .toArray();
        return IntStream.range(0, groups)
                .mapToObj(
                        g -> Arrays.copyOfRange(ranked, g * ranked.length / groups, (g + 1) * ranked.length / groups));
    }
}
