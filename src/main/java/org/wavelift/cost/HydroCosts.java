package org.wavelift.cost;

import java.util.Arrays;

/** The cost functions for small Indian hydro plants that Shahriar, Zaman and Hossain use. */
public final class HydroCosts {
    /** Their Table 3.4: rupees per kW as a x P^b x H^c, for four civil and four electro-mechanical parts. */
    private static final double[][] COSTS = {
        {14_382, -0.2368, -0.0596}, {4906, -0.3722, -0.3866}, {62_246, -0.2354, -0.0587}, {28_164, -0.376, -0.624},
        {39_485, -0.1902, -0.2167}, {48_568, -0.1867, -0.2090}, {31_712, -0.1900, -0.2122}, {14_062, -0.1817, -0.2028}
    };

    private static final double INDIRECT_COSTS = 1.13;

    private HydroCosts() {}

    /** Their equations 3.47 to 3.49 times the unit's kW, in Indian rupees. */
    public static double unitCost(double kw, double head) {
        return INDIRECT_COSTS
                * kw
                * Arrays.stream(COSTS)
                        .mapToDouble(part -> part[0] * StrictMath.pow(kw, part[1]) * StrictMath.pow(head, part[2]))
                        .sum();
    }
}
